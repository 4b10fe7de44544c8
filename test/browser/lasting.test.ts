import { expect, it } from "vitest";
import { EditorPage } from "./support/editor-page";
import { useLab } from "./support/lab";
import { PHONE } from "./support/sim";

const openLab = useLab();

it("keeps a change that is made just before a reload", async () => {
  const sim = await openLab("scene=engine&at=30");
  const reloaded = sim.page.waitForEvent("load");
  await sim.element.evaluate((element: HTMLElement & { seek(at: number): void }) => {
    element.addEventListener("linkwork-change", () => location.reload());
    // However slow the machine is, the address must not get its turn.
    window.setTimeout = (() => 1) as never;
    element.seek(75);
  });
  await reloaded;
  expect(await sim.degrees()).toBe(75);
  expect(sim.page.url()).toMatch(/#scene=engine&at=75$/);
});

it("keeps a traced picture with its own drawing, until it is taken away", async () => {
  const { page } = await openLab("scene=engine&at=30", PHONE);
  const editor = new EditorPage(page);
  await page.evaluate(() => (location.hash = "editor"));
  const [undo, view] = [editor.button("Undo"), editor.button("View in the lab")];
  expect((await view.boundingBox())!.y).toBe((await undo.boundingBox())!.y);

  const kept = (): Promise<number> =>
    page.evaluate(async () => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = (await done(indexedDB.open("linkwork"))) as IDBDatabase;
      return done(
        database.transaction("pictures").objectStore("pictures").count(),
      ) as Promise<number>;
    });
  const isShown = (): Promise<boolean> =>
    editor.drawing.locator("canvas.picture").evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      return (
        width > 0 && canvas.getContext("2d")!.getImageData(width / 2, height / 2, 1, 1).data[3] > 0
      );
    });
  const buffer = await page.screenshot();
  await editor.drawing
    .locator("input[type=file]")
    .setInputFiles({ name: "figure.png", mimeType: "image/png", buffer });
  await expect.poll(kept).toBe(1);
  await page.reload();
  await expect.poll(isShown).toBe(true);

  const own = page.url();
  await page.evaluate(() => (location.hash = "editor=new"));
  await expect.poll(isShown).toBe(false);
  await page.goto(own);
  await editor.button("Take the picture away").tap();
  await expect.poll(kept).toBe(0);
  expect(await isShown()).toBe(false);
});
