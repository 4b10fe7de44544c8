import { expect, test } from "vitest";
import { Cabinet } from "../../../src/lab/editor/cabinet";
import { Desk, EMPTY_SHEET } from "../../../src/lab/editor/desk";

const scene = (title: string) => `linkwork: 1\ntitle: ${title}\n`;

/** One browser's storage, with room for so many characters, and a way to open a tab on it. */
function browser(room = Infinity) {
  const items = new Map<string, string>();
  const storage: Storage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    clear: () => items.clear(),
    setItem(key, value) {
      if ([...new Map(items).set(key, value).values()].join("").length > room)
        throw new DOMException("Full", "QuotaExceededError");
      items.set(key, value);
    },
  };
  const cabinet = new Cabinet(() => storage);
  const tab = (held?: string): Desk => {
    const desk = new Desk(cabinet);
    desk.follow(held);
    return desk;
  };
  const texts = () => cabinet.list().map(({ save }) => save?.text);
  return { items, cabinet, tab, texts };
}

test("an empty sheet is saved at its first edit, and comes back with its history", () => {
  const { tab, texts } = browser();
  const desk = tab();
  expect(texts()).toEqual([]);
  desk.edit(scene("one"));
  desk.edit("");
  for (const again of [tab(desk.held), tab()]) {
    const { history } = again.drawing;
    expect([history.text, history.undo(), history.undo()]).toEqual(["", scene("one"), EMPTY_SHEET]);
  }
});

test("a save holds only the latest steps of a long history", () => {
  const { tab, items } = browser();
  const desk = tab();
  for (let i = 0; i < 100; i++) desk.edit(scene(String(i % 10).repeat(1000)));
  expect([...items.values()].join("").length).toBeLessThan(25_000);
  expect(tab().drawing.history.undo()).toBe(scene("8".repeat(1000)));
});

test("two tabs on one drawing part, and each keeps its own", () => {
  const { tab, texts } = browser();
  const first = tab(scene("start"));
  const second = tab(first.held);
  for (const round of ["1", "2"]) {
    first.edit(scene(`first ${round}`));
    second.edit(scene(`second ${round}`));
  }
  expect(texts().sort()).toEqual([scene("first 2"), scene("second 2")]);
  expect(tab(first.held).drawing.text).toBe(scene("first 2"));
  expect(tab(second.held).drawing.text).toBe(scene("second 2"));
  expect([first.notice, second.notice?.heading]).toEqual([
    undefined,
    expect.stringMatching(/copy/),
  ]);
});

test("reopening gives another tab's later work, and an edit restores what another deleted", () => {
  const { tab, texts, cabinet } = browser();
  const [first, second] = [tab(scene("start")), tab()];
  second.edit(scene("later"));
  first.follow(first.held);
  expect(first.drawing.text).toBe(scene("later"));
  const [deleted] = cabinet.list();
  second.remove(deleted);
  expect([second.drawing.text, texts()]).toEqual([EMPTY_SHEET, []]);
  first.edit(scene("kept"));
  expect(texts()).toEqual([scene("kept")]);
  cabinet.putBack(deleted);
  expect(texts().sort()).toEqual([scene("kept"), scene("later")]);
});

test("a text is kept once, however its lines end, and New leaves it saved", () => {
  const { tab, texts } = browser();
  const desk = tab(scene("one"));
  desk.open(`\ufeff${scene("one").replaceAll("\n", "\r\n")}`);
  desk.startNew();
  expect([texts(), tab(desk.held).drawing.text]).toEqual([[scene("one")], EMPTY_SHEET]);
});

test("a full store keeps the last save, and takes the rest once there is room", () => {
  const { tab, texts, cabinet } = browser(700);
  const [old, long] = [scene("o".repeat(300)), scene("n".repeat(400))];
  const desk = tab(old);
  desk.open(scene("new"));
  desk.edit(long);
  expect([desk.drawing.refusal, desk.held]).toEqual(["full", long]);
  expect(texts().sort()).toEqual([scene("new"), old]);
  desk.remove(cabinet.list().find(({ save }) => save?.text === old)!);
  expect([desk.unsaved, texts()]).toEqual([[], [long]]);
});

test("with a blocked store the tab and its address keep the work", () => {
  const desk = new Desk(
    new Cabinet(() => {
      throw new DOMException("Denied", "SecurityError");
    }),
  );
  desk.follow(undefined);
  desk.edit(scene("mine"));
  expect([desk.drawing.refusal, desk.held]).toEqual(["blocked", scene("mine")]);
  desk.startNew();
  expect(desk.unsaved.map(({ text }) => text)).toEqual([scene("mine")]);
});

test.each([
  ['{"version":2,"sheets":[]}', "newer Linkwork"],
  ['{"version":1,"te', "Damaged"],
  [undefined, "not saved in this browser"],
])("the save %s is explained, and left as it is", (stored, words) => {
  const { tab, items } = browser();
  if (stored) items.set("linkwork.drawing.x", stored);
  const desk = tab("drawing-x");
  expect(desk.notice?.heading).toContain(words);
  desk.edit(scene("mine"));
  expect(items.get("linkwork.drawing.x")).toBe(stored);
});
