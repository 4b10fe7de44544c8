import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/**
 * What axe finds against WCAG 2.2 AA on the page as it stands, light and then dark: a line for each
 * node at fault. A host page needs `lang`, a title, and `color-scheme: light dark` to go dark.
 * `within` is a CSS selector that limits the search.
 */
export async function violations(page: Page, within?: string): Promise<string[]> {
  // Evaluated and not added as a tag, which a Content-Security-Policy would refuse.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  const found: string[] = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    const lines = await page.evaluate(audit, { within, tags: WCAG_22_AA });
    found.push(...lines.map((line) => `${colorScheme}: ${line}`));
  }
  await page.emulateMedia({ colorScheme: null });
  return found;
}

async function audit({ within, tags }): Promise<string[]> {
  const frame = () => new Promise(requestAnimationFrame);
  // Colours that fade to the new scheme would be measured half way.
  await frame().then(frame);
  await new Promise((resolve) => setTimeout(resolve, 250));
  const { violations } = await window.axe.run(within ?? document, {
    runOnly: tags,
    resultTypes: ["violations"],
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(
      ({ target, failureSummary }) => `${id} at ${target.flat().join(" > ")}: ${failureSummary}`,
    ),
  );
}
