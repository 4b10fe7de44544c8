import { distance, toLocal, toWorld, add, subtract, type Vector } from "../../../math/vector";
import { startAt } from "../../../mechanism/as-shown";
import { attach, canMerge, mergePoints } from "../../../scene/edit/joints";
import { moveWheel, setTeeth } from "../../../scene/edit/meshing";
import {
  bodyPart,
  carriersOf,
  hostOf,
  isFixed,
  named,
  sizeOn,
  type Anchor,
  type Part,
} from "../../../scene/edit/parts";
import { stretch } from "../../../scene/edit/quantities";
import { movePoint } from "../../../scene/edit/reshape";
import { FEWEST_TEETH } from "../../../scene/edit/wheels";
import { onBody, onGrid, onRay, pick, type Target } from "./picking";
import { Sheet } from "./sheet";
import type { Board, Edit } from "./tool";
import type { Workbench } from "./workbench";

/** Something that has been taken hold of. Places are in metres. */
export interface Drag {
  /** Returns what it would be joined to, if it were let go there. */
  move(to: Vector): Part | undefined;
  release?(): void;
  cancel?(): void;
}

let gestures = 0;

/** A run of edits that each start from the same text, and so make one step to undo. */
class Gesture {
  readonly id = `drag-${++gestures}`;
  readonly base: Sheet;
  private readonly original: string;

  /** The pose on the screen becomes the file's, since that is what is being reshaped. */
  constructor(private readonly bench: Workbench) {
    const { sheet } = bench;
    const { draft } = bench.board();
    const { simulation } = sheet;
    this.original = sheet.text;
    if (simulation && sheet.isAway) {
      startAt(draft, simulation.mechanism, simulation.mechanism.poseAt(simulation.pose.travel));
    }
    if (sheet.rough?.closed !== false) sheet.sketchInto(draft);
    this.base = new Sheet(draft.text);
    bench.rewind();
  }

  apply(edit: Edit): void {
    this.bench.apply(edit, this);
  }

  finish(edit: Edit): void {
    this.bench.apply(edit, { id: this.id, base: this.bench.sheet });
  }

  undo(): void {
    this.bench.apply(() => undefined, { id: this.id, base: new Sheet(this.original) });
  }
}

/** Where a point goes: on the grid, round in its body, or at a round angle on its crank. */
function snapped(
  { snaps, step, camera }: Workbench,
  target: Target,
  point: string,
  to: Vector,
): Vector {
  const { scene, posture } = target;
  const host = hostOf(scene, point);
  if (host !== undefined) return onBody(target, host, to, step);
  const crank = scene.links.find(({ points }) => points[1] === point && isFixed(scene, points[0]));
  if (isFixed(scene, point)) return onGrid(to, step);
  return crank ? onRay(posture.place(crank.points[0]), to, step, snaps ? 5 * camera.pixel : 0) : to;
}

function dragPoint(bench: Workbench, seen: Target, point: string): Drag {
  const gesture = new Gesture(bench);
  const { scene, posture } = gesture.base;
  const target = { ...seen, scene, posture };
  const own = carriersOf(scene, point);
  const guides = scene.sliders.filter((each) => each.point === point).map(({ guide }) => guide);
  const board = bench.board(gesture.base);
  const isOpen = ({ kind, name }: Part): boolean =>
    kind === "point"
      ? name !== point && canMerge(board, point, name)
      : kind === "link" && !own.includes(name) && !guides.includes(name);
  let under: Anchor | undefined;
  return {
    move(to) {
      const anchor = (under = pick({ ...target, reach: 0.6 * target.reach }, to, isOpen));
      const place =
        anchor.point !== undefined
          ? anchor.at
          : anchor.body !== undefined
            ? onBody(target, anchor.body, to, bench.step)
            : snapped(bench, target, point, to);
      gesture.apply((each) => movePoint(each, point, place));
      return anchor.point === undefined
        ? bodyPart(scene, anchor.body)
        : { kind: "point", name: anchor.point };
    },
    release() {
      const { point: onto, body } = under ?? {};
      if (onto !== undefined) {
        gesture.finish((each) => ({ kind: "point", name: mergePoints(each, point, onto) }));
      } else if (body !== undefined) {
        gesture.finish((each) => attach(each, point, body));
      }
    },
    cancel: () => gesture.undo(),
  };
}

/** A wheel is moved by its face, and sized by its rim. */
function dragWheel(
  bench: Workbench,
  { posture, reach }: Target,
  wheel: string,
  from: Vector,
): Drag {
  const { centre, radius, cut } = posture.wheels.get(wheel)!;
  const gesture = new Gesture(bench);
  const pulley = named(gesture.base.scene.pulleys, wheel);
  const isRim = Math.abs(distance(centre, from) - radius) < Math.min(reach, radius / 3);
  const edit = (board: Board, to: Vector): void => {
    const diameter = 2 * distance(centre, to);
    if (isRim && cut) {
      setTeeth(board, wheel, Math.max(FEWEST_TEETH, Math.round(diameter / cut.module)));
    } else if (isRim && pulley?.diameter !== undefined && !pulley.steps) {
      stretch(board.draft, ["pulleys", wheel, "diameter"], sizeOn(board, diameter));
    } else {
      moveWheel(board, wheel, onGrid(add(centre, subtract(to, from)), board.step));
    }
  };
  return {
    move(to) {
      gesture.apply((board) => edit(board, to));
      return undefined;
    },
    cancel: () => gesture.undo(),
  };
}

/** A link of a mechanism that runs is turned by hand, and nothing is edited. */
function turnByHand(
  bench: Workbench,
  { posture }: Target,
  body: string,
  from: Vector,
): Drag | undefined {
  const { simulation } = bench.sheet;
  if (!simulation) return undefined;
  const local = toLocal(posture.frame(body), from);
  return {
    move(to) {
      simulation.pull((pose) => toWorld(simulation.mechanism.frameOf(body, pose), local), to);
      bench.pause();
      return undefined;
    },
  };
}

/** What a drag from a place does. From bare paper it does nothing to the drawing. */
export function dragFrom(bench: Workbench, target: Target, from: Vector): Drag | undefined {
  const { scene, posture } = target;
  const { point, body } = pick(target, from);
  const block = named(scene.sliders, body);
  const held = point ?? (bench.sheet.simulation ? undefined : block?.point);
  if (held !== undefined) {
    bench.select({ kind: "point", name: held });
    return dragPoint(bench, target, held);
  }
  if (body === undefined) return undefined;
  bench.select(bodyPart(scene, body));
  const isWheel = posture.wheels.has(body) && !named(scene.arms, body);
  return isWheel ? dragWheel(bench, target, body, from) : turnByHand(bench, target, body, from);
}
