/** Pages are 182 mm wide, which fits between the margins of A4 and of US Letter. */
export const PAPER_STYLES = `
@page { margin: 14mm; }
@page wide { size: landscape; margin: 10mm; }
* { box-sizing: border-box; }
html { color-scheme: light; color: #1c2430; font: 12.5px/1.4 Inter, system-ui, sans-serif; }
body, h1, h2, p, figure, dl, dd { margin: 0; }
h1, h2, p, dd, td, th { overflow-wrap: break-word; }
h1 { font-size: 19px; line-height: 1.2; }
h2 { font-size: 13px; }
small, .quiet, dt, footer { color: #4d5866; font-weight: 400; }
svg { display: block; margin: 0 auto; }
text { white-space: pre; }
section { display: flex; flex-direction: column; gap: 10px; width: 182mm; break-after: page; }
section:last-child { break-after: auto; }
header {
  display: flex; align-items: end; justify-content: space-between; gap: 24px;
  padding-bottom: 6px; border-bottom: 1.5px solid;
}
header p { max-width: 60%; text-align: right; }
sub { line-height: 0; }
figure, tr, .answers > div { break-inside: avoid; }
figcaption { display: flex; justify-content: space-between; align-items: baseline; }
footer { font-size: 10.5px; }
.hundred {
  display: inline-block; width: 100mm; height: 2mm; margin-right: 8px;
  border: 1px solid #1c2430; border-top: none;
}
.tasks { white-space: pre-line; }
.data { display: grid; grid-template-columns: max-content 1fr; gap: 3px 16px; }
.data span { display: inline-block; margin-right: 18px; }
.data b, .tasks { font-weight: 600; }
.answers { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
.answers > div { min-height: 17mm; padding: 5px 8px; border: 1px solid #8a94a1; border-radius: 6px; }
.answers .sense { margin-top: 8mm; font-size: 10.5px; text-align: right; }
.box { display: inline-block; width: 3mm; height: 3mm; margin: 0 3px -2px 8px; border: 1px solid; }
.wide { page: wide; width: 259mm; }
table { border-collapse: collapse; font-size: 10.5px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 10px 4px 0; border-bottom: 1px solid #c4c9d0; text-align: left; vertical-align: top; }
thead th { border-color: #1c2430; vertical-align: bottom; }
table :is(b, small) { display: block; }
table small { font-size: 9.5px; }
table small span { color: #1c2430; }
.crowded { width: 100%; table-layout: fixed; font-size: 9px; }
.crowded :is(th, td) { padding-right: 5px; }
.crowded small { font-size: 8px; }
nav { display: none; }
@media screen {
  body { min-width: min-content; padding: 16px; background: #f4f3ef; }
  nav { display: block; text-align: center; }
  button { margin-right: 8px; padding: 8px 18px; font: inherit; font-weight: 600; }
  section {
    box-sizing: content-box; margin: 16px auto; padding: 14mm;
    background: #fff; box-shadow: 0 1px 4px rgb(0 0 0 / 15%);
  }
}
`;
