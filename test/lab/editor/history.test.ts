import fc from "fast-check";
import { expect, test } from "vitest";
import { differenceOf } from "../../../src/lab/editor/difference";
import { EditHistory } from "../../../src/lab/editor/history";

test("a difference is the least stretch that changed", () => {
  expect(differenceOf("length: 50 mm", "length: 125 mm")).toEqual({
    from: 8,
    removed: "50",
    inserted: "125",
  });
  expect(differenceOf("aa", "aaa")).toEqual({ from: 2, removed: "", inserted: "a" });
});

test("undoing passes through every text, and redoing comes back through them", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n", "😀", "😁"), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (all) => {
      const texts = all.filter((each, i) => each !== all[i - 1]);
      const history = new EditHistory(all[0]);
      for (const each of all) history.record(each);
      for (const each of texts.toReversed().slice(1)) expect(history.undo()).toBe(each);
      expect([history.canUndo, history.undo()]).toEqual([false, texts[0]]);
      for (const each of texts.slice(1)) expect(history.redo()).toBe(each);
      expect([history.canRedo, history.redo()]).toEqual([false, texts.at(-1)]);
    }),
    { seed: 8 },
  );
});

test("the edits of one gesture make one step", () => {
  const history = new EditHistory("x: 0");
  for (const x of [1, 2, 30]) history.record(`x: ${x}`, "first drag");
  for (const x of [31, 32]) history.record(`x: ${x}`, "second drag");
  expect([history.undo(), history.undo(), history.canUndo]).toEqual(["x: 30", "x: 0", false]);
});

test("a gesture that goes on after an undo is a new step, and leaves nothing to redo", () => {
  const history = new EditHistory("a");
  history.record("b");
  history.record("c", 1);
  history.undo();
  history.record("d", 1);
  expect([history.canRedo, history.undo(), history.undo()]).toEqual([false, "b", "a"]);
});

test("a drag that is called off leaves the history as it found it", () => {
  const history = new EditHistory("a");
  history.record("b");
  history.undo();
  history.record("moved", 1);
  history.record("a", 1);
  expect([history.canUndo, history.redo()]).toEqual([false, "b"]);
});
