import { contains, inset } from "../../math/box";
import { modulo } from "../../math/numbers";
import { add, distance, scale, subtract, type Vector } from "../../math/vector";
import { allPoints, bodyPart, type Part } from "../../scene/edit/parts";
import { removePart } from "../../scene/edit/remove";
import { REACH, type Hand } from "./model/hand";
import { onGrid } from "./model/picking";
import type { Workbench } from "./model/workbench";
import { MOVE, TOOLS } from "./tools";

export const KEY_HELP =
  "Arrow keys move the cross, and Enter taps there. N goes to the next joint. With Move, " +
  "Enter picks up a chosen joint and puts it down. Space runs, Delete takes out, Escape lets go.";

const ARROWS = new Map<string, Vector>([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);

/** The keyboard on the sheet. It steers a cross that does whatever a pointer can. */
export class Keys {
  /** In metres, while it is shown. */
  cursor: Vector | undefined;
  private carrying = false;

  private readonly commands = new Map<string, () => void>([
    ["Enter", () => this.enter()],
    ["Escape", () => this.escape()],
    ["Delete", () => this.remove()],
    ["Backspace", () => this.remove()],
    [" ", () => (this.bench.running ? this.bench.pause() : this.bench.run())],
    ["n", () => this.visit(1)],
    ["N", () => this.visit(-1)],
    ["+", () => this.bench.zoom(1.4)],
    ["=", () => this.bench.zoom(1.4)],
    ["-", () => this.bench.zoom(1 / 1.4)],
    ["0", () => this.bench.fit()],
    [MOVE.key, () => this.bench.take(undefined)],
    ...TOOLS.map((tool) => [tool.key, () => this.bench.take(tool)] as const),
  ]);

  constructor(
    private readonly bench: Workbench,
    private readonly hand: Hand,
  ) {}

  /** What the cross is on, for someone who cannot see it. */
  get place(): Part | Vector | undefined {
    return this.cursor && (this.hand.over ?? this.cursor);
  }

  handle(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS.get(event.key);
    const command = this.commands.get(event.key);
    if (arrow) this.steer(scale(arrow, event.shiftKey ? 5 : 1));
    else if (command && (!this.carrying || ["Enter", "Escape"].includes(event.key))) command();
    else return;
    event.preventDefault();
  }

  /** The pointer has taken over, or the focus has gone. */
  rest(): void {
    if (this.carrying) this.hand.cancel();
    if (this.cursor) this.hand.leave();
    this.cursor = undefined;
    this.carrying = false;
  }

  private get pixel(): Vector {
    const { camera, step } = this.bench;
    this.cursor ??= onGrid(camera.viewport.fromFigure(camera.middle), step);
    return camera.viewport.toFigure(this.cursor);
  }

  private goTo(at: Vector): void {
    const { camera } = this.bench;
    this.cursor = at;
    this.hand.reach = REACH.keys;
    if (!contains(inset(camera.frame, 12), this.pixel)) {
      this.bench.pan(subtract(camera.middle, this.pixel));
    }
    this.hand.move(this.pixel);
  }

  private steer(by: Vector): void {
    const { camera, step } = this.bench;
    const from = camera.viewport.fromFigure(this.pixel);
    this.goTo(onGrid(add(from, scale(by, step)), step));
  }

  /** Goes to each joint in turn, then to the middle of each link and the face of each wheel. */
  private visit(way: 1 | -1): void {
    const { scene, shown } = this.bench.sheet;
    const middles = scene.links.map(({ points }) =>
      scale(add(shown.place(points[0]), shown.place(points[1])), 0.5),
    );
    const faces = [...shown.wheels].flatMap(([name, { centre, radius }]) => {
      const isRing = scene.gears.some((gear) => gear.name === name && gear.internal);
      const isArm = bodyPart(scene, name)?.kind === "arm";
      return isArm ? [] : [centre, add(centre, [0, -radius * (isRing ? 1.02 : 0.7)])];
    });
    const all = [...allPoints(scene).map(({ name }) => shown.place(name)), ...middles, ...faces];
    const isAt = (a: Vector, b: Vector): boolean => distance(a, b) < this.bench.camera.pixel;
    const stops = all.filter((at, k) => all.findIndex((other) => isAt(at, other)) === k);
    if (stops.length === 0) return;
    const index = stops.findIndex((at) => this.cursor && isAt(at, this.cursor));
    this.goTo(stops[modulo(index < 0 ? Math.min(way, 0) : index + way, stops.length)]);
  }

  private enter(): void {
    const { bench, hand, pixel } = this;
    const { selected, tool } = bench;
    hand.reach = REACH.keys;
    const isOnChosen = selected?.kind === hand.over?.kind && selected?.name === hand.over?.name;
    if (this.carrying) hand.release(pixel);
    else if (!tool && selected && isOnChosen) hand.press(pixel);
    else hand.tap(pixel);
    this.carrying = !this.carrying && !tool && selected !== undefined && isOnChosen;
    hand.hover(pixel);
  }

  private escape(): void {
    const { bench } = this;
    this.hand.cancel();
    if (this.carrying) this.carrying = false;
    else if (bench.anchors.length > 0) bench.drop();
    else if (bench.tool) bench.take(undefined);
    else bench.select(undefined);
  }

  private remove(): void {
    const { selected } = this.bench;
    if (selected) this.bench.change((board) => removePart(board, selected));
    this.hand.leave();
  }
}
