import { DEGREE } from "../math/angle";
import { cross, direction } from "../math/vector";
import type { Item } from "./item";
import type { Linkage, Question } from "./question";

/** Lines that cross at less than this fix their crossing badly. */
const SHALLOWEST = 15 * DEGREE;

/** The share of a rocking driver's range that counts as near a limit. */
const NEAR_LIMIT = 0.03;

/** Three allowances at the usual tolerance. A new tolerance must not change anyone's numbers. */
const LEAST_SHARE_OF_FLOOR = 3 * 0.05;

function isNearDeadCentre({ mechanism: { cycle }, pose, construction }: Linkage): boolean {
  const nearLimit = cycle.limits?.some((travel) => Math.abs(travel) < NEAR_LIMIT * cycle.size);
  const shallow = construction.moves.some(({ operation }) => {
    if (operation.kind !== "cross") return false;
    const [first, second] = operation.lines.map((line) => direction(line.direction));
    return Math.abs(cross(first, second)) < Math.sin(SHALLOWEST);
  });
  return pose.deadCentre || shallow || (nearLimit === true && construction.moves.length > 0);
}

export const lacksValue = ({ exact, vector }: Item): boolean =>
  ![exact, ...(vector ?? [])].every(Number.isFinite);

/** Why a student should not be given a question, if there is a reason. */
export function unfitness({ items, linkage }: Question, stated: Question): string | undefined {
  const valueless = items.find(lacksValue);
  if (valueless) return `${valueless.name} has no finite value`;
  const isDrawn = items.some(({ floor }) => floor > 0);
  if (linkage && isDrawn && isNearDeadCentre(linkage)) return "the pose is near a dead centre";
  // A value that is zero by the mechanism's nature, as in a parallelogram, is a fair question.
  const small = items.find(
    ({ vertex, exact, floor }, k) =>
      !vertex &&
      Math.abs(exact) < LEAST_SHARE_OF_FLOOR * floor &&
      !(exact === 0 && stated.items[k].exact === 0),
  );
  return small && `${small.name} is too small to draw`;
}
