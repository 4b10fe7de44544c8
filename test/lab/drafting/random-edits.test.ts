import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Sitting } from "./sitting";
import { adviceOn } from "../../../src/lab/drafting/model/advice";
import { enter, stepped } from "../../../src/lab/drafting/model/field";
import { fieldsOf } from "../../../src/lab/drafting/model/fields";
import { flipOf } from "../../../src/lab/drafting/model/flip";
import { optionsOf } from "../../../src/lab/drafting/model/options";
import { Sheet } from "../../../src/lab/drafting/model/sheet";
import { TOOLS } from "../../../src/lab/drafting/tools";
import { seededRandom } from "../../../src/math/random";
import { renamePart } from "../../../src/scene/edit/naming";
import { allPoints, partsOf } from "../../../src/scene/edit/parts";
import { removePart } from "../../../src/scene/edit/remove";

const NAMES = ["Z", "B", "__proto__", "a: b", "7", "null", "<i>"];

/** One thing that a person might do, sensible or not. */
function meddle(sitting: Sitting, random: () => number) {
  const { bench, sheet } = sitting;
  const any = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
  const somewhere = () => {
    const joints = allPoints(sheet.scene).map(({ name }) => sheet.shown.place(name));
    const wheels = [...sheet.shown.wheels.values()].flatMap(({ centre: [x, y], radius }) => [
      [x, y],
      [x + 0.7 * radius, y],
    ]);
    const paper = bench.camera.viewport.fromFigure([900 * random(), 700 * random()]);
    const [a, b] = [any([...joints, ...wheels]) ?? paper, any(joints) ?? paper];
    const [x, y] = any([a, a, paper, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]]);
    return [1000 * x, 1000 * y] as const;
  };
  const part = any(partsOf(sheet.scene));
  const draw = () => sitting.use(any(TOOLS).name).drag(somewhere(), somewhere());
  const link = () => sitting.use("Link").drag(somewhere(), somewhere());
  const taps = () =>
    sitting.use(any(TOOLS).name).tap(somewhere()).tap(somewhere()).tap(somewhere());
  const move = () => sitting.use("Move").drag(somewhere(), somewhere(), somewhere());
  const change = (edit) => edit && bench.change(edit);
  const step = () => {
    const field = any(fieldsOf(sheet, part));
    change(field && ((board) => enter(board, field, stepped(field, any([1, -1]), bench.step))));
  };
  const onPart = [
    step,
    step,
    () => change(any(optionsOf(sheet, part))?.toggle),
    () => change(({ draft }) => renamePart(draft, part, any(NAMES))),
    () => change((board) => removePart(board, part)),
    () =>
      change(flipOf(sheet)?.edit ?? any(adviceOn(sheet).flatMap(({ actions }) => actions))?.edit),
    () => bench.pause(sheet.simulation?.overview.travelAt(random())),
  ];
  any([draw, draw, link, taps, move, move, ...(part ? onPart : [])])();
}

const commented = (name: string) =>
  readFileSync(`scenes/${name}.yaml`, "utf8")
    .replace(/^(\w+):$/gm, "# About $1\n$1:")
    .replace(/^( {2}\S+ [[{].*)$/gm, (line, _, at) => `${line} # note ${at}`);

const commentsOf = (text: string) => text.match(/# (?:About|note) \w+/g)?.sort() ?? [];

const STARTS = [
  "",
  "slotted-lever",
  "stephenson-six-bar",
  "planetary",
  "compound-belt",
  "sun-and-planet",
];

describe("random edits", () => {
  const runs = STARTS.map((start, index) => ({ start, seed: index + 1 }));

  it.each(runs)(
    "from $start, seed $seed, each save and reopen, and all undo",
    ({ seed, start }) => {
      const original = start && commented(start);
      const sitting = new Sitting(original);
      const { history, bench, drawing, cabinet } = sitting;
      const random = seededRandom(seed);
      const states = new Set([original]);
      for (let round = 0; round < 36; round++) {
        meddle(sitting, random);
        expect(bench.sheet.text).toBe(history.text);
        expect(JSON.stringify(sitting.figure().labels)).not.toMatch(/null[,\]]|NaN/);
        if (states.has(history.text)) continue;
        states.add(history.text);
        drawing.save();
        const saved = cabinet.get(drawing.id!)!.save!;
        expect(saved.text).toBe(history.text);
        expect(new Sheet(saved.text).scene).toEqual(bench.sheet.scene);
        expect(commentsOf(history.text)).toEqual(commentsOf(original));
      }
      expect(states.size).toBeGreaterThan(8);

      const last = history.text;
      while (history.canUndo) {
        bench.load(history.undo());
        expect(bench.unreadable).toBeUndefined();
      }
      expect(history.text).toBe(original);
      while (history.canRedo) history.redo();
      expect(history.text).toBe(last);
    },
  );
});
