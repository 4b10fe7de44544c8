import { roundDown } from "../../../math/numbers";
import { add, distance } from "../../../math/vector";
import { addMesh } from "../../../scene/edit/meshing";
import { sizeOn, type Anchor } from "../../../scene/edit/parts";
import {
  addArm,
  addBelt,
  addGear,
  addPulley,
  planGear,
  threadBelt,
  type GearPlan,
} from "../../../scene/edit/wheels";
import { formatQuantity } from "../../../units/format";
import { only, type Ask, type Board, type Ghost, type Tool } from "./tool";

const NOTHING = only();

/** In pixels: the largest module of a first gear, and how near two pitch circles must be to mesh. */
const [MODULE, TOUCH] = [7, 16];

const lineGhost = (_: Board, anchors: readonly Anchor[]): Ghost => ({
  shape: "line",
  through: anchors.map(({ at }) => at),
});

const onGear = (hint: string): Ask => ({ hint, snap: "free", among: only("gear"), strict: true });

export const PULLEY: Tool = {
  name: "Pulley",
  key: "u",
  asks: [
    {
      hint: "Drag from a pulley's centre to its rim.",
      snap: "grid",
      among: only("point", "pulley", "gear"),
    },
    { hint: "Tap its rim.", snap: "free", among: NOTHING },
  ],
  ghost(board, [{ at }, rim]) {
    const diameter = sizeOn(board, 2 * distance(at, rim.at));
    const note = `⌀ ${formatQuantity(diameter, board.draft.lengthUnit)}`;
    return { shape: "circle", through: [at, add(at, [diameter / 2, 0])], note };
  },
  draw: (board, [centre, rim]) => addPulley(board, centre, rim.at),
};

export const BELT: Tool = {
  name: "Belt",
  key: "b",
  asks: [
    {
      hint: "Drag from one pulley to another, or from a belt to one more pulley.",
      snap: "free",
      among: only("pulley", "belt"),
      strict: true,
    },
    { hint: "Tap the pulley that it goes to.", snap: "free", among: only("pulley"), strict: true },
  ],
  ghost: lineGhost,
  draw: (board, [from, to]) =>
    from.body === undefined
      ? threadBelt(board, from.belt!, to.body!)
      : addBelt(board, from.body, to.body!),
};

const planOf = (board: Board, [centre, rim]: readonly Anchor[]): GearPlan =>
  planGear(board, centre, rim.at, roundDown(MODULE * board.pixel), TOUCH * board.pixel);

export const GEAR: Tool = {
  name: "Gear",
  key: "g",
  asks: [
    {
      hint: "Drag from a gear's centre to its rim. It meshes with a gear that it touches.",
      snap: "grid",
      among: only("point", "link", "pulley", "gear"),
    },
    { hint: "Tap its rim. A rim just beyond a planet makes a ring.", snap: "free", among: NOTHING },
  ],
  ghost(board, anchors) {
    const { centre, teeth, module, internal, mate } = planOf(board, anchors);
    const meshing = mate === undefined ? "" : `, ${internal ? "round" : "meshes with"} ${mate}`;
    const through = [centre, add(centre, [(teeth * module) / 2, 0])];
    return { shape: "circle", through, note: `${teeth} teeth${meshing}` };
  },
  draw: (board, anchors) => addGear(board, anchors[0], planOf(board, anchors)),
};

export const MESH: Tool = {
  name: "Mesh",
  key: "m",
  asks: [onGear("Drag from one gear to another to mesh them."), onGear("Tap the other gear.")],
  ghost: lineGhost,
  draw(board, [first, second]) {
    addMesh(board, first.body!, second.body!);
    return { kind: "gear", name: second.body! };
  },
};

export const ARM: Tool = {
  name: "Arm",
  key: "a",
  asks: [onGear("Drag from the sun to a gear that goes round it."), onGear("Tap the planet.")],
  ghost: lineGhost,
  draw: (board, [sun, planet]) => addArm(board, sun.body!, planet.body!),
};
