import { captionsOf, inSentence } from "../../analysis/captions";
import { defaultUnits } from "../../analysis/display-units";
import type { BeltPath } from "../../belts/belt";
import { distance, subtract } from "../../math/vector";
import type { Mechanism } from "../../mechanism/mechanism";
import { GROUND } from "../../scene/scene";
import { bodiesOf } from "../../scene/shafts";
import { GROUND_BODY } from "../../solver/chain";
import { capitalised, listOf } from "../../text/words";
import { amountIn, figuresIn, type DataGroup, type Datum, type Facts } from "./data";
import { spotsOf } from "./linkage-facts";
import { lengthIn, placeFrom } from "./places";

const BELT_NOUNS = {
  flat: "flat belt",
  v: "V-belt",
  rope: "rope",
  chain: "chain",
  toothed: "toothed belt",
};

/** A body as it heads a sentence or a column. */
const titleOf = (mechanism: Mechanism, name: string): string =>
  captionsOf(mechanism)[mechanism.bodyNamed(name)].text;

/** "the motor", but "gear B". */
export function nounOf(mechanism: Mechanism, name: string): string {
  const noun = inSentence(titleOf(mechanism, name));
  return /(?:^| )[\p{Lu}\d]\S*$/u.test(noun) ? noun : `the ${noun}`;
}

/** The sizes of pulleys, belts and gears, how they are joined, and every load. */
export function driveFacts(mechanism: Mechanism): Facts {
  const paths = mechanism.belts.map(({ path }) => path);
  return {
    notes: [
      ...paths.flatMap((path) => beltNotes(mechanism, path)),
      ...gearNotes(mechanism),
      ...shaftNotes(mechanism),
    ],
    groups: [
      ...wheelGroups(mechanism),
      ...paths.map((path) => beltGroup(mechanism, path)),
      loadGroup(mechanism),
    ],
  };
}

function wheelGroups(mechanism: Mechanism): DataGroup[] {
  const { scene, train, belts } = mechanism;
  const datum = (name: string, value: string): Datum => ({ name: titleOf(mechanism, name), value });
  const contacts = belts.flatMap(({ path }) => path.contacts);
  const faces = new Map(contacts.map(({ pulley, radius }) => [pulley, radius]));
  const gears = [...train.gears.values()];
  const modules = new Set(gears.map(({ module }) => module));
  const teeth = [...scene.pulleys, ...gears.filter(({ kind }) => kind !== "rack")];
  return [
    {
      heading: `Diameters, ${scene.units}`,
      data: [...faces].flatMap(([{ name, teeth }, radius]) =>
        teeth ? [] : datum(name, figuresIn(2 * radius, scene.units)),
      ),
    },
    {
      heading: "Teeth",
      data: teeth.flatMap(({ name, teeth }) => (teeth ? datum(name, String(teeth)) : [])),
    },
    {
      heading: "Module, mm",
      data:
        modules.size === 1
          ? [{ name: "All gears", value: figuresIn(gears[0].module, "mm") }]
          : gears.map(({ name, module }) => datum(name, figuresIn(module, "mm"))),
    },
    {
      heading: "Coefficient of friction",
      data: scene.pulleys.flatMap(({ name, friction }) =>
        friction === undefined ? [] : datum(name, figuresIn(friction, "")),
      ),
    },
  ];
}

function beltNotes(mechanism: Mechanism, { belt, contacts }: BeltPath): string[] {
  const names = contacts.map(({ pulley }) => nounOf(mechanism, pulley.name));
  if (belt.capstan)
    return [`A rope makes ${figuresIn(belt.capstan.turns, "")} turns round ${names[0]}.`];
  const noun = BELT_NOUNS[belt.kind];
  const subject = belt.count > 1 ? `${belt.count} ${noun}s side by side run` : `A ${noun} runs`;
  if (contacts.length === 2) {
    const layout = belt.quarterTurn ? "with a quarter turn" : belt.crossed ? "crossed" : "open";
    const apart = lengthIn(mechanism, distance(contacts[0].centre, contacts[1].centre));
    return [`${subject} ${layout} over ${listOf(names)}, whose centres are ${apart} apart.`];
  }
  return [
    `${subject} ${belt.quarterTurn ? "with a quarter turn " : ""}over ${listOf(names)}.`,
    ...contacts.slice(1).map(({ pulley, centre }) => {
      const place = placeFrom(mechanism, subtract(centre, contacts[0].centre), names[0]);
      const back = belt.outside.includes(pulley.name) ? `, and presses on the ${noun}'s back` : "";
      return `${titleOf(mechanism, pulley.name)} is ${place}${back}.`;
    }),
  ];
}

function beltGroup(mechanism: Mechanism, { belt, contacts }: BeltPath): DataGroup {
  const { force } = defaultUnits(mechanism.scene);
  const metric = force === "N";
  const small = metric ? "mm" : "in";
  const stated: [name: string, value: number | undefined, unit: string][] = [
    ["Width", belt.kind === "rope" ? undefined : belt.width, small],
    [belt.kind === "rope" ? "Diameter" : "Thickness", belt.thickness, small],
    ["Section", belt.kind === "flat" && belt.width ? undefined : belt.area, `${small}²`],
    ["Pitch", belt.pitch, small],
    ["Mass", belt.massPerLength, metric ? "kg/m" : "lbm/ft"],
    ["Modulus", belt.modulus, metric ? "MPa" : "psi"],
    ["Initial tension", belt.initialTension, force],
    ["Hauling tension", belt.capstan?.haul, force],
    ["Holding tension", belt.capstan?.hold, force],
    ["Friction", belt.friction, ""],
    ["Groove angle", belt.groove, "°"],
    ["Slip", belt.slip || undefined, "%"],
  ];
  const which =
    mechanism.belts.length > 1 ? ` on ${nounOf(mechanism, contacts[0].pulley.name)}` : "";
  return {
    heading: capitalised(BELT_NOUNS[belt.kind]) + which,
    data: stated.flatMap(([name, value, unit]) =>
      value === undefined ? [] : { name, value: amountIn(value, unit) },
    ),
  };
}

function gearNotes(mechanism: Mechanism): string[] {
  const { gears, arms, meshes } = mechanism.scene;
  const noun = (name: string): string => nounOf(mechanism, name);
  const pairs = meshes.map(
    ({ gears: [first, second] }, k) => `${noun(first)} ${k ? "" : "meshes "}with ${noun(second)}`,
  );
  const kinds = gears.flatMap(({ name, kind, internal, reversed }) => {
    const title = titleOf(mechanism, name);
    if (internal) return `${title} has internal teeth.`;
    if (kind === "worm")
      return `${title} is ${reversed ? "left" : "right"}-handed; its teeth count its starts.`;
    return kind === "bevel" ? `${title} is a bevel gear.` : [];
  });
  return [
    ...(pairs.length > 0 ? [`${capitalised(pairs.join(", "))}.`] : []),
    ...kinds,
    ...[...gears, ...arms].flatMap(({ name, carrier }) =>
      carrier ? `${titleOf(mechanism, name)} turns on a pin of ${noun(carrier)}.` : [],
    ),
  ];
}

/** What is held and keyed, and where a wheel that carries a lettered point stands. */
function shaftNotes(mechanism: Mechanism): string[] {
  const pose = mechanism.poseAt(0);
  const datum = spotsOf(mechanism, GROUND_BODY).at(0);
  return bodiesOf(mechanism.scene).flatMap(({ name, keyed }) => {
    const [title, body] = [titleOf(mechanism, name), mechanism.bodyNamed(name)];
    const notes: string[] = [];
    if (keyed === GROUND) notes.push(`${title} is held still.`);
    else if (keyed) notes.push(`${title} is keyed to ${nounOf(mechanism, keyed)}.`);
    if (datum && !mechanism.linkage.includes(body) && spotsOf(mechanism, body).length > 0) {
      const offset = subtract(mechanism.frameOf(name, pose).origin, datum.local);
      notes.push(
        `The axis of ${nounOf(mechanism, name)} is ${placeFrom(mechanism, offset, datum.name)}.`,
      );
    }
    return notes;
  });
}

function loadGroup(mechanism: Mechanism): DataGroup {
  const { force, torque } = defaultUnits(mechanism.scene);
  return {
    heading: "Loads",
    data: bodiesOf(mechanism.scene).flatMap(({ name, load }) => {
      if (load === undefined) return [];
      const slides = mechanism.chain.bodies[mechanism.bodyNamed(name)].slide;
      return { name: titleOf(mechanism, name), value: amountIn(load, slides ? force : torque) };
    }),
  };
}
