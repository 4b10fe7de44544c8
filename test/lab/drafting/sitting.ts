import { vi } from "vitest";
import { Painter } from "../../../src/lab/drafting/figure/painter";
import { enter } from "../../../src/lab/drafting/model/field";
import { fieldsOf } from "../../../src/lab/drafting/model/fields";
import { Hand } from "../../../src/lab/drafting/model/hand";
import { optionsOf } from "../../../src/lab/drafting/model/options";
import { Workbench } from "../../../src/lab/drafting/model/workbench";
import { TOOLS } from "../../../src/lab/drafting/tools";
import { Cabinet } from "../../../src/lab/editor/cabinet";
import { Drawing } from "../../../src/lab/editor/drawing";
import type { EditHistory } from "../../../src/lab/editor/history";
import { partsOf } from "../../../src/scene/edit/parts";

// Figures are made here but never put on a canvas.
vi.mock("../../../src/render/surface", () => ({}));

type Place = readonly [x: number, y: number] | string;

/** The editor without a page. Places are in millimetres, or are the names of points. */
export class Sitting {
  readonly cabinet: Cabinet;
  readonly drawing: Drawing;
  readonly history: EditHistory;
  readonly bench: Workbench;
  readonly painter: Painter;
  readonly hand: Hand;

  constructor(text = "") {
    const kept = new Map<string, string>();
    const storage = { getItem: kept.get.bind(kept), setItem: kept.set.bind(kept) };
    this.cabinet = new Cabinet(() => storage);
    this.drawing = new Drawing(this.cabinet, { text });
    this.history = this.drawing.history;
    this.bench = new Workbench({
      changed() {},
      selected() {},
      edited: (edited, gesture) => this.history.record(edited, gesture),
    });
    this.painter = new Painter(this.bench);
    this.hand = new Hand(this.bench, () => this.painter.seen);
    this.bench.load(text);
    this.bench.resize({ width: 900, height: 700 });
  }

  get text() {
    return this.history.text;
  }

  get sheet() {
    return this.bench.sheet;
  }

  figure() {
    return this.painter.figure(this.hand, undefined);
  }

  /** In millimetres. */
  place(point: string) {
    return this.sheet.shown.place(point).map((metres) => 1000 * metres);
  }

  use(name: string) {
    this.bench.take(TOOLS.find((tool) => tool.name === name));
    return this;
  }

  tap(place: Place) {
    this.hand.press(this.pixel(place));
    this.hand.release(this.pixel(place));
    return this;
  }

  drag(...places: Place[]) {
    const [from, ...rest] = places.map((place) => this.pixel(place));
    this.hand.press(from);
    for (const at of rest) this.hand.move(at);
    this.hand.release(rest.at(-1)!);
    return this;
  }

  part(name: string) {
    return partsOf(this.sheet.scene).find((part) => part.name === name)!;
  }

  type(name: string, label: string, typed: string) {
    const field = fieldsOf(this.sheet, this.part(name)).find((each) => each.label === label)!;
    this.bench.change((board) => enter(board, field, typed));
    return this;
  }

  toggle(name: string, label: string) {
    const option = optionsOf(this.sheet, this.part(name)).find((each) => each.label === label)!;
    this.bench.change(option.toggle);
    return this;
  }

  private pixel(place: Place) {
    const [x, y] = typeof place === "string" ? this.place(place) : place;
    return this.bench.camera.viewport.toFigure([x / 1000, y / 1000]);
  }
}
