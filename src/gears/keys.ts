import { GROUND, type BodyEntry, type Scene } from "../scene/scene";
import { bodiesOf, shaftsOf } from "../scene/shafts";
import { LinkworkError } from "../text/error";

/** Refuses keys between bodies that turn and bodies that slide, and axes shared with the latter. */
export function checkKeys(scene: Scene): void {
  const sliders = new Set(scene.sliders.map(({ name }) => name));
  const racks = new Set(scene.gears.filter(({ kind }) => kind === "rack").map(({ name }) => name));
  const slides = (name: string): boolean => sliders.has(name) || racks.has(name);
  const shafts = shaftsOf(scene);

  const checkKey = ({ name, keyed, line }: BodyEntry): void => {
    if (keyed === undefined || keyed === GROUND || !(slides(name) || slides(keyed))) return;
    const carriers = shafts.get(name)!.members.filter((member) => sliders.has(member));
    if (slides(name) && slides(keyed) && carriers.length === 1) return;
    const fix =
      slides(name) && slides(keyed)
        ? "Key each rack to one slider, and join sliders with a link."
        : 'To let a slider carry a gear, put the gear "at" its point.';
    throw new LinkworkError(
      `${name} cannot be keyed to ${keyed}: a slider is keyed only to a rack, and a rack only ` +
        `to a slider. ${fix}`,
      line,
    );
  };
  bodiesOf(scene).forEach(checkKey);

  for (const { name, coaxial, line } of [...scene.gears, ...scene.arms]) {
    if (coaxial === undefined || !(coaxial === GROUND || slides(coaxial))) continue;
    throw new LinkworkError(
      `${name} cannot be coaxial with ${coaxial}, which has no axis. ` +
        'Name a gear, arm, pulley or link, or place it with "at".',
      line,
    );
  }
}
