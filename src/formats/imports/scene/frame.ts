import { distance } from "../../../math/vector";
import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import { listOf } from "../../../text/words";
import type { Link, Model } from "../model";

function isPinnedTwice(model: Model, { points, shape }: Link): boolean {
  const places = [...points]
    .filter((name) => model.ground.has(name))
    .map((name) => model.points.get(name)!.at);
  return !shape && places.some((place) => distance(place, places[0]) > 0);
}

/** A link that is pinned to the ground in two places is the frame, drawn as a link. */
export function joinFrame(model: Model): void {
  const joined = new Set<string>();
  for (let before = -1; before < joined.size;) {
    before = joined.size;
    for (const [name, link] of model.links) {
      if (name === GROUND || !isPinnedTwice(model, link)) continue;
      for (const point of link.points) model.ground.add(point);
      model.links.delete(name);
      joined.add(name);
    }
  }
  if (joined.size === 0) return;

  for (const slide of model.slides) {
    if (joined.has(slide.guide)) slide.guide = GROUND;
    if (slide.link !== undefined && joined.has(slide.link)) slide.link = GROUND;
  }
  model.assume(
    `${listOf([...joined].map(quoted))}, being pinned to the ground in two places, ${joined.size > 1 ? "are" : "is"} part of it`,
  );
}

/** A scene has no place for a moving point that nothing carries. */
export function leaveOutStrays(model: Model): void {
  const carried = new Set([...model.links.values()].flatMap(({ points }) => [...points]));
  const strays = [...model.points.keys()].filter((name) => !carried.has(name));
  for (const name of strays) model.points.delete(name);
  if (strays.length > 0) model.leaveOut(`${listOf(strays.map(quoted))}, which no link carries`);
  if (model.points.size > 0) return;
  throw new LinkworkError("the file holds no links and no fixed points. Export it again.", 1);
}
