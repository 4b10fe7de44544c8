import { GROUND } from "../../../scene/scene";
import { LinkworkError } from "../../../text/error";
import { quoted } from "../../../text/nearest";
import type { Model, Slide } from "../model";
import { unusedName } from "../reading";

/** A pin in a slot is a block that is pinned there, and that slides without turning. */
export function addBlocks(model: Model): void {
  for (const slide of model.slides) {
    if (slide.link !== undefined) continue;
    const point = slide.point!;
    if (model.links.get(slide.guide)!.points.has(point)) {
      throw new LinkworkError(
        `the pin ${quoted(point)} is fixed in ${quoted(slide.guide)}, so it cannot run in a slot of that link. Put the pin on another link.`,
        slide.line,
      );
    }
    slide.link = unusedName(`${point}_block`, model.links);
    model.link(slide.link, slide.line).points.add(point);
  }
}

function cannotSlide({ link, guide, line }: Slide): LinkworkError {
  const fault =
    link === guide
      ? `a sliding joint joins ${quoted(guide)} to itself. Make it join two links.`
      : `the sliding joint between ${quoted(guide)} and ${quoted(link!)} cannot be represented: one of them must become a slider on the other, ` +
        "and each is the ground, a turning input, or held by another sliding joint already. Let this joint turn, as a pin in a slot.";
  return new LinkworkError(fault, line);
}

/**
 * Chooses which link of each sliding joint is the slider. A slider has one guide, so the joints
 * must form trees, and the ground and each turning input can only be the root of one.
 */
export function chooseSliders(model: Model, turned: readonly string[]): void {
  const waiting = new Set(model.slides.filter(({ reversible }) => reversible));
  const settled = new Set([GROUND, ...turned]);

  const growFrom = (root: string): void => {
    settled.add(root);
    for (const slide of waiting) {
      if (slide.guide !== root && slide.link !== root) continue;
      const slider = slide.guide === root ? slide.link! : slide.guide;
      if (settled.has(slider)) throw cannotSlide(slide);
      if (slider !== slide.link) {
        Object.assign(slide, { link: slider, guide: root, reversed: true });
        [slide.point, slide.through] = [slide.through, slide.point];
      }
      waiting.delete(slide);
      growFrom(slider);
    }
  };
  for (const root of [...settled]) growFrom(root);
  // Elsewhere the file's own choice of guide stands, unless that link has no point to place it by.
  for (const { guide, link } of waiting)
    growFrom(model.links.get(guide)!.points.size > 0 ? guide : link!);
}
