import type { BeltPath, BeltRun } from "../belts/belt";
import { shaftsOf } from "../scene/shafts";
import type { Chain, Coupling, Freedom } from "../solver/chain";
import type { Layout } from "./compile";

/** A coupling whose constant, if it has none, is whatever the starting pose makes it. */
export type Tie = Omit<Coupling, "constant"> & { readonly constant?: number };

export const bodyNamed = ({ bodies }: Chain, name: string): number =>
  bodies.findIndex((body) => body.name === name);

/** A slider or rack is coupled by its position, and anything else by its angle. */
export function freedomOf(chain: Chain, name: string): Freedom {
  const body = bodyNamed(chain, name);
  return { body, moves: chain.bodies[body].slide ? "position" : "angle" };
}

export function sketchedValue({ bodies }: Chain, { body, moves }: Freedom): number {
  return moves === "angle" ? bodies[body].sketchAngle : bodies[body].slide!.sketchPosition;
}

const term = (chain: Chain, name: string, factor: number): Coupling["terms"][number] => ({
  ...freedomOf(chain, name),
  factor,
});

/** The keys and meshes, which hold whatever the load. */
export function rigidTies({ scene, chain, train }: Layout): Tie[] {
  const meshes = train.meshes.map(({ terms }) => ({
    terms: terms.map((each) => ({ ...each, body: bodyNamed(chain, each.body) })),
  }));
  const sketched = new Set(scene.links.map(({ name }) => name));
  const keys = [...new Set(shaftsOf(scene).values())].flatMap(({ members, held }): Tie[] => {
    const [first, ...others] = members.toSorted(
      (a, b) => Number(sketched.has(b)) - Number(sketched.has(a)),
    );
    const joined = others.map((other) => {
      const terms = [term(chain, other, 1), term(chain, first, -1)];
      // A rack is centred on its slider, and their positions are measured along one line.
      if (terms[0].moves === "position") return { terms, constant: 0 };
      // Two links on one shaft keep the angle that they are sketched at, wherever the driver starts.
      const offset = sketchedValue(chain, terms[0]) - sketchedValue(chain, terms[1]);
      return { terms, constant: sketched.has(other) ? offset : undefined };
    });
    return [
      ...joined,
      ...held.slice(0, 1).map((name) => ({ terms: [term(chain, name, 1)], grounded: true })),
    ];
  });
  return [...keys, ...meshes];
}

/** A belt that neither slips nor creeps. It is also how any belt that grips passes on force. */
export function grippingTies(chain: Chain, { turned: [first, ...others] }: BeltPath): Tie[] {
  return others.map(({ pulley, ratio }) => ({
    terms: [term(chain, pulley, ratio), term(chain, first.pulley, -first.ratio)],
  }));
}

/** A belt as it runs, with its losses of speed. */
export function runningTies(chain: Chain, { duty, speedRatios }: BeltRun): Tie[] {
  return [...speedRatios]
    .filter(([pulley]) => pulley !== duty.driver)
    .map(([pulley, ratio]) => ({
      terms: [term(chain, pulley, 1), ...(ratio === 0 ? [] : [term(chain, duty.driver, -ratio)])],
    }));
}

/** A pulley that its belt has left stands still, unless something else turns it. */
export function parkingTies({ scene, chain, belts }: Layout): Tie[] {
  const turned = new Set([
    ...belts.flatMap((path) => path.turned.map(({ pulley }) => pulley)),
    ...scene.drivers.map(({ body }) => body),
  ]);
  const parked = new Set(belts.flatMap((path) => path.parked));
  return [...parked]
    .filter((pulley) => !turned.has(pulley))
    .map((pulley) => ({ terms: [term(chain, pulley, 1)] }));
}
