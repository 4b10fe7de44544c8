import { withinTurn } from "../../math/angle";
import { cross, direction, distance, polar, subtract } from "../../math/vector";
import { formatLength } from "../../mechanism/lengths";
import { GROUND_BODY } from "../../solver/chain";
import type { Term } from "../../solver/skeleton";
import { listOf } from "../../text/words";
import { formatQuantity, plain } from "../../units/format";
import { sizeOf } from "../../units/units";
import { amount, digitsToAdd } from "./arithmetic";
import type { Draft } from "./draft";
import { joined, say, type Phrase } from "./phrase";
import type { Space } from "./space";
import { NOTE, PAPER_UNIT, POLE, type Telling, type Working } from "./step";
import { capitals, degreesOf, degreesText, senseOf, wayOf } from "./wording";

/** The first step: the mechanism itself, with the distances between the joints of each body. */
export function drawSpace(draft: Draft): void {
  draft.add({ operation: NOTE }, () => tellSpace(draft.space));
}

function tellSpace(space: Space): Telling {
  const { mechanism, chain, pose } = space;
  // A wheel's angle does not show where the links stand.
  const driven = chain.drives.some(({ body }) => mechanism.linkage.includes(body));
  const [first] = mechanism.linkage;
  const shown = { body: first, moves: chain.bodies[first].slide ? "position" : "angle" };
  const settings = (driven ? chain.drives : [shown]).map(({ body, moves }) => {
    const value =
      moves === "angle"
        ? formatQuantity(withinTurn(Number(pose.angle(body).toFixed(12))), "°")
        : formatLength(mechanism.scene, Number(pose.sliding(body).position.toFixed(12)));
    return `${space.nameOf(body)} at ${value}`;
  });
  const working = [GROUND_BODY, ...mechanism.linkage].flatMap((body) => sizesOf(space, body));
  return {
    sentence: say`Draw the mechanism to scale with ${listOf(settings)}: this space diagram gives every direction, as an angle counter-clockwise from the x axis.`,
    working,
  };
}

/** Enough to draw a body: a pivot needs a direction, and a point out of line two distances. */
function sizesOf({ mechanism, chain, sites, carriers }: Space, body: number): Working[] {
  const fixed = body === GROUND_BODY;
  const [first, ...others] = chain.bodies[body].points
    .filter(({ point }) => !chain.points[point].hidden && (!fixed || carriers[point].length > 1))
    .map(({ point }) => sites[point]);
  return others.flatMap((site) => {
    const arm = subtract(site.place, first.place);
    const offset = Math.abs(cross(direction(subtract(others[0].place, first.place)), arm));
    return (!fixed && offset > 1e-6 * chain.size ? [first, others[0]] : [first]).map((from) => ({
      symbol: [capitals(from, site)],
      result: formatLength(mechanism.scene, distance(from.place, site.place)),
      remark: fixed ? `at ${degreesText(degreesOf(arm))}` : undefined,
    }));
  });
}

export function choosePole(draft: Draft): void {
  draft.add({ operation: { kind: "pole" } }, () => tellPole(draft));
}

function tellPole({ space, write, kind }: Draft): Telling {
  const fixed = space.sites
    .slice(0, space.mechanism.points.length)
    .filter(({ id }, point) => id === POLE && space.carriers[point].length > 1)
    .map(({ name }) => name);
  const points = fixed.length > 1 ? "points" : "point";
  const lying = fixed.length > 0 ? `the fixed ${points} ${listOf(fixed)}` : "the frame";
  return {
    sentence: say`Choose a round scale for the ${kind} diagram, and mark its pole ${{ vertices: POLE }}, which stands for ${lying}.`,
    working: [
      {
        symbol: ["scale"],
        result: `${formatQuantity(write.scale, write.unit)} per ${PAPER_UNIT}`,
        remark: `(a square is 1 ${PAPER_UNIT})`,
      },
    ],
  };
}

/** The rate that the solver has for a coordinate. */
export function solvedRate({ space, kind }: Draft, coordinate: number): number {
  const { poses, index } = space.pose;
  return poses.coordinates[coordinate][kind === "velocity" ? "rate" : "acceleration"][index];
}

export function stateDrivers(draft: Draft): void {
  const { space } = draft;
  space.chain.drives.forEach(({ body, moves }, drive) => {
    const coordinate = moves === "angle" ? space.angleOf(body) : space.skeleton.positionOf(body);
    const value = solvedRate(draft, coordinate);
    draft.sources.add(coordinate);
    if (value === 0) draft.steady.add(coordinate);
    const rates = [[draft.rateOf(coordinate).name, value]] as const;
    draft.add({ operation: { kind: "given", rates } }, () => tellDriver(draft, drive, coordinate));
  });
}

function tellDriver(draft: Draft, drive: number, coordinate: number): Telling {
  const { space, kind } = draft;
  const { body, moves } = space.chain.drives[drive];
  const [turning, value] = [moves === "angle", draft.value(coordinate)];
  const { speedUnit } = space.mechanism.scene.drivers[drive];
  const inRpm = kind === "velocity" && turning && sizeOf(speedUnit) === sizeOf("rpm");
  const conversion = {
    formula: say`2πN ÷ 60`,
    figures: `2π × ${formatQuantity(Math.abs(value), "rpm")} ÷ 60`,
  };
  const way = turning ? senseOf(value) : wayOf(polar(value, space.pose.angle(body)));
  const moving = `${turning ? "turns" : "slides"} ${way}`;
  const steady = `has no ${turning ? "angular " : ""}acceleration`;
  const [none, some] =
    kind === "velocity" ? ["is at rest", moving] : [steady, `accelerates ${way}`];
  return {
    sentence: say`Start from the driver, ${space.nameOf(body)}, which ${value === 0 ? none : some}.`,
    working: [{ ...draft.stated(coordinate), ...(inRpm && conversion) }],
    body,
  };
}

/** Σ factor × rate in symbols and in figures. A factor between a turn and a slide has a unit. */
export function sumOf(
  draft: Draft,
  coordinate: number,
  terms: readonly Term[],
  termOf: (factor: string, coordinate: number) => Phrase,
): Phrase {
  const rate = draft.rateOf(coordinate);
  const { lengthUnit } = draft.write;
  const phrases = terms.map((term, k) => {
    const other = draft.rateOf(term.coordinate);
    const size = plain((Math.abs(term.factor) * sizeOf(other.unit)) / sizeOf(rate.unit), 6);
    const unit = rate.turning ? ` rad/${lengthUnit}` : ` ${lengthUnit}/rad`;
    const sign = term.factor < 0 ? (k > 0 ? "− " : "−") : k > 0 ? "+ " : "";
    return termOf(`${sign}${size}${rate.turning === other.turning ? "" : unit}`, term.coordinate);
  });
  return joined(phrases, " ");
}

export const formulaOf = (draft: Draft, coordinate: number, terms: readonly Term[]): Phrase =>
  sumOf(
    draft,
    coordinate,
    terms,
    (factor, other) => say`${factor} × ${draft.rateOf(other).symbol}`,
  );

/** A rate that keys, gears or belts fix. */
export function stateRatio(draft: Draft, coordinate: number, terms: readonly Term[]): void {
  const named = terms.map((term) => ({ rate: draft.read(term.coordinate), factor: term.factor }));
  const operation = { kind: "ratio", rate: draft.rateOf(coordinate).name, terms: named } as const;
  draft.add({ operation }, () => tellRatio(draft, coordinate, terms));
}

/** With one term, sizes are multiplied and the sense is said. */
function tellRatio(draft: Draft, coordinate: number, terms: readonly Term[]): Telling {
  const { space } = draft;
  const rate = draft.rateOf(coordinate);
  const shares = terms.map((term) => term.factor * draft.value(term.coordinate));
  const sum = shares.reduce((total, share) => total + share, 0);
  const signed = terms.length > 1;
  const shown = signed ? terms : terms.map((term) => ({ ...term, factor: Math.abs(term.factor) }));
  const figures = sumOf(draft, coordinate, shown, (factor, other) => {
    const value = signed ? draft.value(other) : Math.abs(draft.value(other));
    const text = amount(value, draft.rateOf(other).unit, digitsToAdd(shares, sum));
    return [`${factor} × ${value < 0 ? `(${text})` : text}`];
  });
  const others = terms.map((term) => draft.rateOf(term.coordinate));
  const alike = !signed && rate.turning && others.every(({ turning }) => turning);
  const how = alike ? `, which ${terms[0]?.factor > 0 ? "keeps" : "reverses"} the sense` : "";
  const convention = signed ? " (counter-clockwise is positive)" : "";
  const drivers = listOf(others.map(({ body }) => space.nameOf(body)));
  const stated = draft.stated(coordinate);
  const worked: Working = {
    ...(signed ? { symbol: stated.symbol, result: amount(sum, rate.unit) } : stated),
    formula: formulaOf(draft, coordinate, shown),
    figures: figures.filter((word) => typeof word === "string").join(""),
  };
  const body = space.nameOf(rate.body);
  return {
    sentence:
      terms.length > 0
        ? say`Find the rate of ${body} from that of ${drivers}, by the fixed ${signed ? "ratios" : "ratio"} of the drive between them${how}${convention}.`
        : say`Since ${body} is held, it has no ${rate.turning ? "angular " : ""}${draft.kind}.`,
    working: signed ? [worked, stated] : [terms.length > 0 ? worked : stated],
    body: rate.body,
  };
}
