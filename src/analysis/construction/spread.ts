import { distance } from "../../math/vector";
import { leastBy } from "../../math/numbers";
import { joinEnds } from "./crossing";
import type { Draft } from "./draft";
import { reversed, slideHop, turnHop } from "./hops";
import { placeOn } from "./images";
import { layHop } from "./parts";
import type { Site } from "./space";

interface Task {
  /** When the vertex that it starts from was drawn. */
  readonly order: number;
  run(): void;
}

/** Draws all that follows from the known rates, working outwards from the pole. */
export function spread(draft: Draft): void {
  const next = (): Task | undefined => {
    const bodies = draft.space.mechanism.movingBodies.filter(
      (body) => wantedOn(draft, body).length > 0 && draft.knows(draft.space.angleOf(body)),
    );
    const tasks = bodies.flatMap((body) => [...linkTasks(draft, body), ...slideTasks(draft, body)]);
    return leastBy(tasks, ({ order }) => order);
  };
  for (let task = next(); task; task = next()) task.run();
}

/** A body's joints and then its other points, leaving out any that only carry a wheel. */
function wantedOn({ space }: Draft, body: number): Site[] {
  const { chain, carriers, mechanism, sites } = space;
  const points = chain.bodies[body].points
    .map(({ point }) => point)
    .filter(
      (point) =>
        !chain.points[point].hidden ||
        carriers[point].some((each) => mechanism.linkage.includes(each)),
    );
  const joint = (point: number): number => Number(carriers[point].length > 1);
  return points.sort((a, b) => joint(b) - joint(a)).map((point) => sites[point]);
}

function linkTasks(draft: Draft, body: number): Task[] {
  const { space } = draft;
  const placed = draft.placedOn(body);
  if (placed.length === 0 || !space.turns(body)) return [];
  const [first] = placed;
  const second = placed.find(({ place }) => distance(place, first.place) > 1e-6 * space.chain.size);
  const missing = wantedOn(draft, body).find((site) => !draft.has(site));
  const order = draft.orderOf(first);
  if (second && !draft.closed(body, false)) {
    const run = (): void => {
      joinEnds(draft, turnHop(space, body, first, second));
    };
    return [{ order, run }];
  }
  if (!missing) return [];
  const run = (): void => {
    placeOn(draft, body, missing);
  };
  return [{ order, run }];
}

function slideTasks(draft: Draft, slider: number): Task[] {
  const { space } = draft;
  const { slide, points } = space.chain.bodies[slider];
  if (!slide || draft.closed(slider, true)) return [];
  if (!draft.knows(space.skeleton.positionOf(slider))) return [];
  const hop = slideHop(space, slider, points[0].point);
  const onGuide = draft.has(hop.from) ? hop.from : draft.placedOn(slide.guide).at(0);
  const start = onGuide ?? (draft.has(hop.to) ? hop.to : undefined);
  if (!start) return [];
  const run = (): void => {
    if (!onGuide) layHop(draft, reversed(hop));
    else if (!draft.has(hop.from)) placeOn(draft, slide.guide, hop.from);
    else if (draft.has(hop.to)) joinEnds(draft, hop);
    else layHop(draft, hop);
  };
  return [{ order: draft.orderOf(start), run }];
}
