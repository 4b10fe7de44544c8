import { distance, heading, subtract } from "../../../math/vector";
import { addDriver, keyTo } from "../../../scene/edit/drivers";
import {
  addPoint,
  addPointOn,
  fixPoint,
  pivotLink,
  releasePoint,
} from "../../../scene/edit/joints";
import { addCorner, addLink, addPlate, addSlider } from "../../../scene/edit/linkage";
import {
  bodyPart,
  carriersOf,
  isFixed,
  named,
  sizeOn,
  type Anchor,
} from "../../../scene/edit/parts";
import { roundAngle } from "../../../scene/edit/quantities";
import { removePart } from "../../../scene/edit/remove";
import { GROUND } from "../../../scene/scene";
import { bodiesOf } from "../../../scene/shafts";
import { formatQuantity } from "../../../units/format";
import { onGrid, partsAt } from "./picking";
import { only, type Board, type Ghost, type Tool } from "./tool";

const JOINABLE = only("point", "link", "slider", "pulley", "gear", "arm");
const BODIES = only("link", "slider", "pulley", "gear", "arm");

function barGhost(board: Board, anchors: readonly Anchor[]): Ghost {
  const [from, to] = anchors.slice(-2).map(({ at }) => at);
  const length = formatQuantity(sizeOn(board, distance(from, to)), board.draft.lengthUnit);
  const note = `${length} at ${formatQuantity(roundAngle(heading(subtract(to, from))), "°")}`;
  return { shape: "bar", through: anchors.map(({ at }) => at), note };
}

export const LINK: Tool = {
  name: "Link",
  key: "l",
  asks: [
    {
      hint: "Drag from joint to joint. A link that starts on bare paper gets a fixed pivot.",
      snap: "grid",
      among: JOINABLE,
    },
    { hint: "Tap where it ends. Tap the same joint again to stop.", snap: "ray", among: JOINABLE },
  ],
  chains: true,
  ghost: barGhost,
  draw: (board, [from, to]) => addLink(board, from, to),
};

const startsOnBody = ([{ point, body }]: readonly Anchor[]): boolean =>
  point === undefined && body !== undefined;

export const PLATE: Tool = {
  name: "Plate",
  key: "t",
  asks: [
    { hint: "Drag a corner out of a link, or tap three corners.", snap: "grid", among: JOINABLE },
    { hint: "Tap the next corner.", snap: "ray", among: only("point") },
    { hint: "Tap the last corner.", snap: "grid", among: only("point") },
  ],
  isDone: (anchors) => anchors.length === 2 && startsOnBody(anchors),
  ghost(board, anchors) {
    const link = startsOnBody(anchors)
      ? named(board.draft.scene.links, anchors[0].body)
      : undefined;
    if (!link) return barGhost(board, anchors);
    const ends = link.points.map((point) => board.posture.place(point));
    return { shape: "bar", through: [...ends, anchors[1].at] };
  },
  draw: (board, anchors) =>
    anchors.length === 2
      ? addCorner(board, anchors[0].body!, anchors[1])
      : addPlate(board, anchors),
};

export const FIX: Tool = {
  name: "Fix",
  key: "f",
  asks: [
    {
      hint: "Tap for a fixed pivot. Tap a joint or a gear to hold it, and again to free it.",
      snap: "grid",
      among: only("point", "link", "pulley", "gear", "arm"),
    },
  ],
  draw(board, [{ at, point, body }]) {
    const { scene } = board.draft;
    if (point !== undefined) {
      if (!isFixed(scene, point)) fixPoint(board, point, onGrid(at, board.step));
      else if (carriersOf(scene, point).length > 1) releasePoint(board, point);
      return { kind: "point", name: point };
    }
    if (body === undefined) return { kind: "point", name: addPoint(board, "ground", at) };
    if (named(scene.links, body)) return { kind: "point", name: pivotLink(board, body, at) };
    keyTo(board, body, named(bodiesOf(scene), body)!.keyed === GROUND ? undefined : GROUND);
    return bodyPart(scene, body);
  },
};

export const SLIDER: Tool = {
  name: "Slider",
  key: "s",
  asks: [
    {
      hint: "Drag from a joint along a fixed guide, or on to the link that it slides in.",
      snap: "grid",
      among: only("point", "link"),
    },
    {
      hint: "Tap along its guide, or tap the link that it slides in.",
      snap: "bearing",
      among: JOINABLE,
    },
  ],
  ghost: (_, anchors) => ({ shape: "line", through: anchors.map(({ at }) => at) }),
  draw: (board, [on, towards]) => addSlider(board, on, towards),
};

export const POINT: Tool = {
  name: "Point",
  key: "p",
  asks: [{ hint: "Tap a link to mark a point on it.", snap: "grid", among: BODIES, strict: true }],
  draw: (board, [{ at, body }]) => ({ kind: "point", name: addPointOn(board, body!, at) }),
};

export const DRIVER: Tool = {
  name: "Driver",
  key: "d",
  asks: [{ hint: "Tap the part that is driven.", snap: "free", among: BODIES, strict: true }],
  draw(board, [{ at, body }]) {
    const { scene } = board.draft;
    const block = scene.sliders.find(
      ({ point }) => distance(board.posture.place(point), at) < 14 * board.pixel,
    );
    addDriver(board, block?.name ?? body!);
    return bodyPart(scene, block?.name ?? body);
  },
};

export const ERASE: Tool = {
  name: "Erase",
  key: "e",
  asks: [{ hint: "Tap a part to take it out.", snap: "free", strict: true }],
  draw(board, [anchor]) {
    const parts = partsAt(board.draft.scene, anchor);
    removePart(board, parts.find(({ kind }) => kind === "slider") ?? parts[0]);
    return undefined;
  },
};
