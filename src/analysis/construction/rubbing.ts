import { largest } from "../../math/numbers";
import type { RubbingPair, SizedPin } from "../../mechanism/pins";
import { formatQuantity } from "../../units/format";
import { amount, digitsToAdd, lengthUnitOf } from "./arithmetic";
import type { Draft } from "./draft";
import { joined, say } from "./phrase";
import type { Telling, Working } from "./step";
import { senseOf } from "./wording";

/** A step for each pair of bodies on each pin of known radius. */
export function readRubbing(draft: Draft, unit: string): void {
  const { space } = draft;
  for (const pin of space.mechanism.pins) {
    const speeds: number[] = [];
    for (const pair of pin.pairs) {
      const turning = pair.bodies.filter((body) => space.turns(body));
      const rates = turning.map((body) => draft.read(space.angleOf(body)));
      const rate = nameOf(pin, pair);
      const finds = pair === pin.pairs.at(-1) ? [rate, `rubbing(${pin.name})`] : [rate];
      const operation = { kind: "rubbing", radius: pin.radius, rates, rate } as const;
      draft.add({ operation, finds }, () => tellPair(draft, pin, pair, unit, speeds));
    }
  }
}

const nameOf = (pin: SizedPin, pair: RubbingPair): string =>
  `rubbing(${pin.pairs.length > 1 ? pair.name : pin.name})`;

/** r × |ω₁ − ω₂|. `speeds` gathers the pin's results, for the greatest of them. */
function tellPair(
  draft: Draft,
  pin: SizedPin,
  pair: RubbingPair,
  unit: string,
  speeds: number[],
): Telling {
  const { space } = draft;
  const members = pair.bodies
    .map((body) => {
      const coordinate = space.angleOf(body);
      const omega = draft.value(coordinate);
      const size = draft.tidyVelocity(omega, space.chain.size);
      return { body, omega, size, rate: draft.rateOf(coordinate), turns: space.turns(body) };
    })
    .sort((a, b) => b.size - a.size || Number(b.turns) - Number(a.turns));
  const [faster, slower] = members;
  const turning = members.filter(({ turns }) => turns);
  const slip = draft.tidyVelocity(faster.omega - slower.omega, space.chain.size);
  const opposed = slower.size > 0 && faster.omega * slower.omega < 0;

  const [first, second] = members.map(({ body, rate, turns }) => {
    const follows = turns && rate.body !== body;
    return space.nameOf(body) + (follows ? ` (with ${space.nameOf(rate.body)})` : "");
  });
  const still = slower.turns ? "is not turning just now" : "does not turn";
  const reason =
    faster.size === 0
      ? `neither ${first} nor ${second} is turning, so nothing rubs`
      : slower.size === 0
        ? `${second} ${still}, so only the angular velocity of ${first} counts`
        : opposed
          ? `${first} turns ${senseOf(faster.omega)} and ${second} ${senseOf(slower.omega)}: opposite ways, so their angular velocities add`
          : `${first} and ${second} both turn ${senseOf(faster.omega)}: the same way, so their angular velocities subtract`;

  const sign = opposed ? " + " : " − ";
  const [open, close] = turning.length > 1 ? ["(", ")"] : ["", ""];
  const digits = digitsToAdd([faster.size], slip);
  const counted = turning.length > 0 ? turning : [faster];
  const symbols = counted.map(({ rate }) => [rate.symbol]);
  const sizes = counted.map(({ size, rate }) => amount(size, rate.unit, digits));
  const shared = pin.pairs.length > 1;
  const names = pair.bodies.map((body) => space.captions[body].name).join("/");
  const own: Working = {
    symbol: [{ letter: "rubbing", of: shared ? `${pin.name}, ${names}` : pin.name }],
    formula: say`${{ letter: "r", of: pin.name }} × ${open}${joined(symbols, sign)}${close}`,
    figures: `${formatQuantity(pin.radius, lengthUnitOf(unit))} × ${open}${sizes.join(sign)}${close}`,
    result: amount(pin.radius * slip, unit),
    quantity: nameOf(pin, pair),
    answer: true,
  };
  speeds.push(pin.radius * slip);
  const greatest: Working = {
    symbol: [{ letter: "rubbing", of: pin.name }],
    result: amount(largest(speeds), unit),
    remark: "(the greatest)",
    quantity: `rubbing(${pin.name})`,
    answer: true,
  };
  return {
    sentence: say`For the rubbing velocity at pin ${pin.name}, ${reason}.`,
    working: shared && speeds.length === pin.pairs.length ? [own, greatest] : [own],
    body: faster.body,
    pointer: { at: space.sites[pin.point].place },
  };
}
