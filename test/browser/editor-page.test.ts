import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, describe, expect, it } from "vitest";
import {
  mec2FourBar,
  PMKS_FOUR_BAR,
  PMKS_PLUS_FOUR_BAR,
  PYSLVS_FOUR_BAR,
} from "../formats/imports/samples";
import { violations } from "../support/axe";
import { useBrowser, type OpenOptions } from "../support/browser";
import { DIST } from "../support/paths";
import { downloaded } from "./support/downloads";
import { Drafter } from "./support/drafter";
import { CLIPBOARD, drop, EditorPage, paste } from "./support/editor-page";
import { DESKTOP, PHONE, Sim } from "./support/sim";

const CRANK = `linkwork: 1
title: My crank # a comment
ground:
  A: [0, 0]
points:
  B: [50, 0]
links:
  crank: { points: [A, B] }
drivers:
  - { body: crank, speed: 10 rad/s }
`;

const GEARED = `${PMKS_FOUR_BAR}crank,rocker,G,2,0`;
const SAVED = /#editor=drawing-\w+$/;

const { open } = useBrowser();
const logs: string[][] = [];

afterEach(() => {
  expect(logs.splice(0).flat()).toEqual([]);
});

const holding = (text: string): string => `#${new URLSearchParams({ editor: text })}`;

async function editorAt(hash: string, options: OpenOptions = {}, lab = "/site/") {
  const { page, errors } = await open(lab + hash, {
    ...DESKTOP,
    ...CLIPBOARD,
    reducedMotion: "reduce",
    ...options,
  });
  logs.push(errors);
  return new EditorPage(page);
}

describe("the text and the drawing", () => {
  it("follow each other, with one history of both", async () => {
    const editor = await editorAt(holding(CRANK));
    const drafter = new Drafter(editor.page);
    await drafter.ready();
    await drafter.press("Move");
    await drafter.tap("A");
    expect(await editor.textBox.locator(".cm-chosen").textContent()).toBe("  A: [0, 0]");
    await drafter.drag("A", [10, 0]);
    const dragged = await editor.drawn();
    expect(dragged).toContain("# a comment\nground:\n  A: [10, 0]");
    await editor.expectText(dragged);

    await editor.textBox.press("ControlOrMeta+End");
    await editor.page.keyboard.insertText("traces: [B]");
    await editor.expectText(`${dragged}traces: [B]`);
    for (const [key, text] of [
      ["KeyZ", dragged],
      ["KeyZ", CRANK],
      ["Shift+KeyZ", dragged],
    ]) {
      await editor.page.keyboard.press(`ControlOrMeta+${key}`);
      await editor.expectText(text);
    }
    await editor.button("Redo").click();
    await editor.expectText(`${dragged}traces: [B]`);
    expect(await editor.button("Redo").getAttribute("aria-disabled")).toBe("true");
  });

  it("mark a fault at its line, and lead the caret there", async () => {
    const editor = await editorAt(holding(CRANK.replace("[A, B]", "[A, b]")));
    const underlined = editor.textBox.locator(".cm-lintRange-error");
    await expect
      .poll(async () => (await underlined.allTextContents()).join(""))
      .toBe("crank: { points: [A, b] }");
    expect(await editor.page.locator("linkwork-text-pane .fault").innerText()).toContain('"B"');
    expect(await violations(editor.page)).toEqual([]);

    await editor.button("Line 8").click();
    for (const key of ["ArrowLeft", "ArrowLeft", "ArrowLeft", "Backspace", "B", "Tab"])
      await editor.page.keyboard.press(key);
    await editor.expectText(CRANK);
    await expect.poll(() => underlined.count()).toBe(0);
    expect(await editor.element.locator(".cm-content:focus").count()).toBe(0);
  });

  it("take turns on a phone, where the text editor is fetched only when asked for", async () => {
    const editor = await editorAt(holding(CRANK), PHONE);
    const { page } = editor;
    await expect.poll(() => editor.drawn()).toBe(CRANK);
    expect(await page.evaluate(() => customElements.get("linkwork-text-pane"))).toBeUndefined();
    await page.setViewportSize({ width: 360, height: 640 });
    const run = (await editor.button("Run").boundingBox())!;
    expect(run.y + run.height).toBeLessThanOrEqual(640);
    await editor.button("Text").tap();
    await editor.expectText(CRANK);
    expect(await editor.drawing.isVisible()).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await editor.button("File").tap();
    await editor.button("Open").tap();
    await page.getByLabel("Or paste a link").fill(GEARED);
    await editor.button("Open it").tap();
    await expect.poll(() => page.locator("dialog").innerText()).toContain("(line 5): row E is a G");
    expect(await violations(page)).toEqual([]);
    await page.getByLabel("Or paste a link").fill(PYSLVS_FOUR_BAR);
    await editor.button("Open it").tap();
    await expect.poll(() => editor.notices()).toContain("60 rpm ccw");
    expect(await page.locator("dialog").isVisible()).toBe(false);
  });
});

describe("work", () => {
  it("outlasts a reload, and two tabs each keep their own", async () => {
    const first = await editorAt(holding(CRANK));
    await expect.poll(() => first.page.url()).toMatch(SAVED);
    const second = new EditorPage(await first.page.context().newPage());
    await second.page.goto(first.page.url());
    await second.expectText(CRANK);

    await first.typeAtEnd("# 1");
    await second.typeAtEnd("# 2");
    expect(await second.notices()).toContain("saved as a copy");
    await expect.poll(() => second.page.url()).not.toBe(first.page.url());
    for (const editor of [first, second]) await editor.reloadAt(SAVED);
    await first.expectText(`${CRANK}# 1`);
    await second.expectText(`${CRANK}# 2`);
    await second.button("Undo").click();
    expect(await second.drawn()).not.toContain("# 2");
  });

  it("is listed, to be reopened, deleted and put back", async () => {
    const editor = await editorAt(holding(CRANK));
    await editor.button("New").click();
    await editor.title.fill("<b>Second</b>");
    await editor.button("Open").click();
    const entries = editor.page.locator("linkwork-saved-list .entry");
    const listed = async () => (await entries.allInnerTexts()).map((each) => each.split("\n")[0]);
    await expect.poll(listed).toEqual(["<b>Second</b>", "My crank"]);
    expect(await violations(editor.page)).toEqual([]);
    await editor.button("Delete My crank").click();
    await expect.poll(listed).toEqual(["<b>Second</b>"]);
    await editor.button("Put it back").press("Enter");
    await entries.getByText("My crank").click();
    await editor.expectText(CRANK);
  });

  it("that was saved in the first format still opens, with its history", async () => {
    const editor = await editorAt("#gallery");
    const stored = readFileSync(new URL("saves/version-1.json", import.meta.url), "utf8");
    await editor.page.evaluate((save) => localStorage.setItem("linkwork.drawing.a1", save), stored);
    await editor.page.getByRole("link", { name: "Build your own" }).click();
    await editor.expectText(`${CRANK}# Kept from an earlier day`);
    await editor.button("Undo").click();
    await editor.expectText(CRANK);
  });

  it("that a full store will not take is reported, guarded, and kept by the address", async () => {
    const editor = await editorAt(holding(CRANK));
    const { page } = editor;
    await editor.expectText(CRANK);
    await page.evaluate(() => {
      for (let size = 1 << 23, key = 0; size > 0; key++) {
        try {
          localStorage.setItem(String(key), "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
    await editor.typeAtEnd("# more than fits");
    await expect.poll(() => editor.notices()).toContain("storage is full");

    const asked: string[] = [];
    page.on("dialog", (dialog) => void dialog.accept().then(() => asked.push(dialog.type())));
    await editor.reloadAt(/than\+fits$/);
    await editor.expectText(`${CRANK}# more than fits`);
    expect(asked).toEqual(["beforeunload"]);
  });

  it("in a frame that has no storage is reported, and can still be edited", async () => {
    const editor = await editorAt("#gallery");
    await editor.page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    });
    await editor.page.reload();
    await editor.page.getByRole("link", { name: "Build your own" }).click();
    await editor.title.fill("Mine");
    await expect.poll(() => editor.notices()).toContain("does not let Linkwork save");
    await editor.expectText("linkwork: 1\ntitle: Mine\n");
  });
});

describe("a mechanism", () => {
  it("comes from the gallery, and leaves as a file, a link, an embed or a view", async () => {
    const editor = await editorAt("#scene=engine");
    const { page } = editor;
    await page.getByRole("button", { name: "Edit", exact: true }).click();
    await expect.poll(() => editor.title.inputValue()).toBe("Slider-crank engine");
    await editor.title.fill("My engine");
    const text = await editor.drawn();

    const { name, bytes } = await downloaded(page, "Download");
    expect([name, bytes.toString()]).toEqual(["my-engine.yaml", text]);

    await editor.button("Embed").click();
    await page.getByRole("dialog", { name: "Embed “My engine”" }).press("Escape");

    await editor.button("Share").click();
    await expect.poll(() => editor.notices()).toContain("The link is copied");
    await editor.button("New").click();
    await page.keyboard.press("ControlOrMeta+V");
    await expect.poll(() => editor.drawn()).toBe(text);

    await editor.button("View in the lab").click();
    await expect.poll(() => page.locator("h1:visible").innerText()).toBe("My engine");
    await page.goBack();
    await editor.button("Undo").click();
    expect(await editor.title.inputValue()).toBe("Slider-crank engine");
  });

  it("is dropped, pasted or chosen in the editor, and a refusal loses nothing", async () => {
    const editor = await editorAt(holding(CRANK));
    const { page } = editor;
    await drop(editor.textBox, "gears.txt", GEARED);
    await expect.poll(() => editor.notices()).toContain("“gears.txt” was not opened (line 5)");
    await editor.expectText(CRANK);

    await editor.textBox.press("ControlOrMeta+End");
    await paste(page, "# plain words");
    await editor.expectText(`${CRANK}# plain words`);
    await paste(page, PMKS_PLUS_FOUR_BAR);
    await expect.poll(() => editor.notices()).toContain("Imported from PMKS+");

    await drop(editor.drawing, "model.json", mec2FourBar(undefined, { gravity: true }));
    await expect.poll(() => editor.notices()).toContain(`Left out: the model's "gravity"`);

    await editor.button("Open").click();
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      editor.button("Choose a file").click(),
    ]);
    const buffer = Buffer.from(`\ufeff${CRANK.replaceAll("\n", "\r\n")}`, "utf16le");
    await chooser.setFiles({ name: "crank.yaml", mimeType: "text/plain", buffer });
    await editor.expectText(CRANK);
  });

  it("from another simulator opens by drop or paste on the lab's other pages", async () => {
    const editor = await editorAt("#scene=engine");
    const { page } = editor;
    const sim = new Sim(page);
    const heading = page.locator("h1:visible");
    const rocker = () => sim.run(({ state }) => state?.bodies.rocker?.omega);
    await drop(heading, "model.json", mec2FourBar());
    await expect.poll(rocker).toBeCloseTo(Math.PI / 2, 9);

    await page.getByRole("link", { name: "Lab sheets" }).click();
    await paste(page, PMKS_FOUR_BAR);
    await expect.poll(rocker).toBeCloseTo(Math.PI / 12, 9);
    expect(await page.locator(".notice").innerText()).toContain("lengths are in mm");

    await page.getByRole("link", { name: "Lab sheets" }).click();
    await drop(heading, "gears.txt", GEARED);
    await page.getByRole("dialog").getByText("gears.txt:5: row E is a G joint").waitFor();
    await page.keyboard.press("Escape");

    await drop(heading, "still.json", mec2FourBar({}));
    await expect.poll(() => editor.notices()).toContain("needs a driver");
  });

  it("is edited and saved in the lab's one file, from disk", async () => {
    const lab = pathToFileURL(join(DIST, "linkwork.html")).href;
    const editor = await editorAt(holding(PMKS_FOUR_BAR), {}, lab);
    await expect.poll(() => editor.notices()).toContain("Imported from PMKS");
    await editor.typeAtEnd("# offline");
    await editor.reloadAt(SAVED);
    await expect.poll(() => editor.typed()).toMatch(/# offline$/);
  });
});
