import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import type { Model } from "../model";

/**
 * A slider, or a link with a shape of its own. One or two of its points, its anchors, give its
 * frame, and the scene attaches the rest to it.
 */
export interface Holder {
  readonly name: string;
  /** In the order in which they are wanted as anchors. */
  readonly points: readonly string[];
  readonly room: 1 | 2;
  /** The anchor that it must have. */
  readonly origin?: string | undefined;
}

/**
 * Each holder's anchors. A point can be attached to one body only, and a fixed point to none, so
 * it must anchor its other holders. This is a matching, found by augmenting paths.
 */
export function chooseAnchors(model: Model, holders: readonly Holder[]): Map<string, string[]> {
  const anchors = new Map(
    holders.map(({ name, origin }) => [name, origin === undefined ? [] : [origin]]),
  );
  const holdersOf = new Map([...model.points.keys()].map((point) => [point, [] as Holder[]]));
  for (const holder of holders) {
    for (const [i, point] of holder.points.entries())
      holdersOf.get(point)![i < holder.room ? "unshift" : "push"](holder);
  }

  const anchorAnother = (point: string, tried: Set<Holder>): boolean =>
    holdersOf.get(point)!.some((holder) => {
      const own = anchors.get(holder.name)!;
      if (tried.has(holder) || own.includes(point)) return false;
      tried.add(holder);
      const place =
        own.length < holder.room
          ? own.length
          : own.findIndex((other) => other !== holder.origin && anchorAnother(other, tried));
      if (place >= 0) own[place] = point;
      return place >= 0;
    });

  for (const [point, sharing] of holdersOf) {
    const attaching = (): Holder[] =>
      sharing.filter(({ name }) => !anchors.get(name)!.includes(point));
    while (attaching().length > (model.ground.has(point) ? 0 : 1)) {
      if (anchorAnother(point, new Set())) continue;
      throw new LinkworkError(
        `${quoted(attaching()[0].name)} cannot be represented, because too many of its pins, such as ${quoted(point)}, are on the ground or on other sliding or resized links. Join them by an ordinary link.`,
        model.points.get(point)!.line,
      );
    }
  }

  for (const { name, points, room } of holders) {
    const chosen = [...new Set([...anchors.get(name)!, ...points])].slice(0, room);
    anchors.set(
      name,
      points.filter((point) => chosen.includes(point)),
    );
  }
  return anchors;
}
