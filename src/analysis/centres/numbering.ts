import { GROUND_BODY, type Chain } from "../../solver/chain";

/** How two bodies are joined: on a pin, or by one sliding on the other. */
export type Joint =
  | { readonly pin: number; readonly slider?: undefined }
  | { readonly slider: number; readonly pin?: undefined };

export function jointBetween({ bodies }: Chain, first: number, second: number): Joint | undefined {
  if (bodies[first].slide?.guide === second) return { slider: first };
  if (bodies[second].slide?.guide === first) return { slider: second };
  const shared = bodies[first].points.find(({ point }) =>
    bodies[second].points.some((other) => other.point === point),
  );
  return shared && { pin: shared.point };
}

/**
 * The bodies in the order in which books number them: the frame, then the driver, and on round the
 * chain. A wheel that only spins is no link of it.
 */
export function numberLinks(chain: Chain): number[] {
  const driver = chain.drives[0].body;
  const moving = chain.bodies
    .flatMap(({ points }, body) => (body !== GROUND_BODY && points.length > 0 ? [body] : []))
    .sort((a, b) => Number(b === driver) - Number(a === driver));
  const order: number[] = [];
  const visit = (body: number): void => {
    order.push(body);
    for (const next of moving) {
      if (!order.includes(next) && jointBetween(chain, body, next)) visit(next);
    }
  };
  visit(GROUND_BODY);
  return order;
}

/** Links' numbers as a subscript. Links are counted from 0 here, and from 1 on the page. */
export function subscript(...links: readonly number[]): string {
  const numbers = links.map((link) => link + 1).sort((a, b) => a - b);
  return numbers
    .join(numbers.some((number) => number > 9) ? "," : "")
    .replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

/** "I₁₃". */
export const centreName = (first: number, second: number): string => `I${subscript(first, second)}`;
