import { css } from "lit";

/** A line of working, as `formula` lays it out. */
export const formulaStyles = css`
  .formula,
  .formula > div {
    display: flex;
    align-items: baseline;
    gap: 8px 0;
    min-width: 0;
    margin: 0;
  }
  .formula {
    padding: 2px 0;
    overflow: auto hidden;
    font-size: 15px;
  }
  .formula > span {
    flex: none;
    max-width: 50%;
  }
  .formula > div {
    flex-wrap: wrap;
  }
  /* A formula has a row for each place where it may break. */
  math {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: baseline;
    row-gap: 6px;
    math-style: normal;
    font-family: "Cambria Math", "STIX Two Math", "Noto Sans Math", "DejaVu Math TeX Gyre", math;
  }
`;
