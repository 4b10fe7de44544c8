import type { Locator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { useBrowser } from "../support/browser";

const { open } = useBrowser();

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Counter-clockwise positive, in rad/s and rad/s². */
const ROTATIONS = {
  "omega(AB)": 10.5,
  "omega(BC)": -5.1502298493,
  "omega(CD)": 7.1512745678,
  "alpha(BC)": 20.232002382,
  "alpha(CD)": 94.969683609,
};

/** In m/s and m/s². */
const VECTORS = {
  "v(B)": [-0.45466333699, 0.2625],
  "v(C)": [-0.39395496855, -0.071950021428],
  "v(E)": [-0.41787038642, 0.059803017316],
  "v(F)": [-0.50436628372, 0.036131994809],
  "v(G)": [-0.30554784316, 0.075159595782],
  "a(B)": [-2.75625, -4.7739650384],
  "a(C)": [-4.7172293454, -3.7727840518],
  "a(E)": [-3.9447223306, -4.1671886829],
  "a(F)": [-3.7268457508, -3.6287264239],
  "a(G)": [-4.5951946218, -1.1869291283],
};

/** In mm/s. */
const RUBBING = { A: 315, B: 626.00919397, C: 307.53761043, D: 250.29460987 };

const formOf = (page: Page): Locator => page.locator("linkwork-question");

const button = (page: Page, name: string | RegExp): Locator =>
  formOf(page).getByRole("button", { name, exact: true });

const field = (page: Page, label: string): Locator =>
  formOf(page).getByLabel(label, { exact: true });

/** Taps each field and types, relying on the tap to select the example that is there. */
async function tapAndType(page: Page, answers: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(answers)) {
    await field(page, label).tap();
    await page.keyboard.type(text);
    expect(await field(page, label).inputValue()).toBe(text);
  }
}

/** Checks that a table shows a size to four figures, and returns the words after it. */
async function readCell(page: Page, quantity: string, size: number): Promise<string> {
  const cell = page.locator(`td[data-quantity="${quantity}"]`);
  await cell.waitFor();
  const [digits, ...words] = (await cell.textContent())!.trim().split(/\s+/);
  const lastPlace = 10 ** (Math.floor(Math.log10(size)) - 3);
  expect(Math.abs(Number(digits) - size), quantity).toBeLessThanOrEqual(0.501 * lastPlace);
  return words.join(" ");
}

const noteOf = (control: Locator): Promise<string> =>
  control.evaluate((element) =>
    element
      .getAttribute("aria-describedby")!
      .split(" ")
      .map((id) => (element.getRootNode() as ShadowRoot).getElementById(id)!.textContent)
      .join(" "),
  );

describe("on a phone, by touch", () => {
  it("takes a four-bar with offset points and gives every answer", async () => {
    const { page, errors } = await open("/site/", PHONE);
    await page.getByRole("button", { name: "Menu" }).tap();
    await page.getByRole("link", { name: /question/ }).tap();
    await tapAndType(page, {
      "Crank AB": "50",
      "Coupler BC": "66",
      "Rocker CD": "56",
      "Fixed link AD": "100",
      "Angle BAD": "60",
      "Crank speed": "10.5 rad/s",
    });
    await button(page, "Counter-clockwise").tap();
    await formOf(page).getByText("Points on the links").tap();
    await tapAndType(page, {
      "Point 1": "BE 40",
      "Point 2": "BF 45, CF 30, BCF clockwise",
      "Point 3": "CG 24, DG 44, DCG clockwise",
    });
    await formOf(page).getByText("Pins, for rubbing velocity").tap();
    await tapAndType(page, {
      "Radius at A": "30",
      "Radius at B": "40",
      "Radius at C": "25",
      "Radius at D": "35",
    });
    await button(page, "Open, C above AD").tap();

    await page.getByRole("heading", { name: "Four-bar chain ABCD", level: 1 }).waitFor();
    for (const [quantity, rate] of Object.entries(ROTATIONS)) {
      const sense = await readCell(page, quantity, Math.abs(rate));
      expect(sense, quantity).toMatch(rate < 0 ? /^clockwise$/ : /^(?:anti|counter-)clockwise$/);
    }
    for (const [pin, rubbing] of Object.entries(RUBBING)) {
      await readCell(page, `rubbing(${pin})`, rubbing);
    }
    await page.locator("linkwork-sim summary", { hasText: /point/i }).tap();
    for (const [quantity, [x, y]] of Object.entries(VECTORS)) {
      const direction = await readCell(page, quantity, Math.hypot(x, y));
      const degrees = ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;
      expect(Number(/[\d.]+/.exec(direction)?.[0]), quantity).toBeCloseTo(degrees, 0);
    }

    await page.goBack();
    await field(page, "Point 2").waitFor();
    expect(await field(page, "Point 2").inputValue()).toBe("BF 45, CF 30, BCF clockwise");
    expect(errors).toEqual([]);
  });

  it("fits every form to the screen, with controls large enough to tap", async () => {
    const { page, errors } = await open("/site/#question", PHONE);
    for (const kind of ["Four-bar", "Slider-crank", "Toggle", "Slotted lever", "Whitworth"]) {
      await button(page, kind).tap();
      for (const summary of await formOf(page).locator("summary").all()) await summary.tap();
      const misfits = await formOf(page)
        .locator("input, select, button, summary")
        .evaluateAll((controls) =>
          controls
            .filter((control) => {
              const zooms =
                control.matches("input, select") &&
                parseFloat(getComputedStyle(control).fontSize) < 16;
              return zooms || control.getBoundingClientRect().height < 40;
            })
            .map((control) => control.outerHTML),
        );
      expect(misfits, kind).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), kind).toBe(360);
      expect(await formOf(page).locator("[style]").count(), kind).toBe(0);
    }
    expect(errors).toEqual([]);
  });

  it("ties a fault to its field, and says when the links cannot meet", async () => {
    const { page } = await open("/site/#question", PHONE);
    await tapAndType(page, { "Crank speed": "120" });
    await button(page, /^Check “Crank speed”/).waitFor();
    expect(await field(page, "Crank speed").getAttribute("aria-invalid")).toBe("true");
    expect(await noteOf(field(page, "Crank speed"))).toMatch(/has no unit/);
    expect(await button(page, /^Open/).isDisabled()).toBe(true);

    await page.keyboard.type(" rpm");
    await button(page, /^Check “The crank turns”/).waitFor();
    await button(page, "Clockwise").tap();
    await tapAndType(page, { "Coupler BC": "10" });
    await formOf(page).getByText("BC and CD together are 6.437 mm too short").waitFor();
  });
});

describe("on a desktop, by keyboard", () => {
  it("follows the book's letters and wording", async () => {
    const { page, errors } = await open("/site/#question", {
      viewport: { width: 1440, height: 900 },
    });
    await button(page, "Slider-crank").press("Enter");
    await field(page, "The book’s letters").focus();
    for (const text of ["OCP", "60", "150", "225° from outer dead centre", "300 rpm acw"]) {
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    }
    expect(await field(page, "Connecting rod CP").inputValue()).toBe("150");
    expect(await field(page, "Measured from").inputValue()).toBe("outer");
    expect(await button(page, "Counter-clockwise").getAttribute("aria-pressed")).toBe("true");

    // The last Enter has moved on to the usual assembly.
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "Slider-crank OCP", level: 1 }).waitFor();
    expect(await readCell(page, "omega(CP)", 9.2640513257)).toBe("clockwise");
    expect(errors).toEqual([]);
  });
});
