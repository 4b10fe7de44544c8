const ASIDE =
  "dialog, textarea, [contenteditable], input:not([type=range], [type=checkbox], [type=radio])";

/** Fields and dialogs have their own use for what is pasted or dropped on them. */
export const isAside = (event: Event): boolean =>
  event.composedPath().some((node) => node instanceof Element && node.matches(ASIDE));

/** A picture is for tracing over, which is the drawing surface's affair. */
export const isPicture = ({ items }: DataTransfer): boolean =>
  [...items].some(({ type }) => type.startsWith("image/"));

/** After a click on bare paper nothing has the focus, and keys go to the body. */
export function isWithin(event: Event, lab: Node): boolean {
  const path = event.composedPath();
  return path[0] === document.body || path.includes(lab);
}
