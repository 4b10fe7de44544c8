/** The names that stand-ins hold, each with the way to hand it over to its real class. */
export const HANDOVERS = new Map<string, (element: CustomElementConstructor) => void>();

/**
 * Registers an element. Where another copy of Linkwork has the name, the class takes a spare one,
 * since an unregistered class cannot be constructed.
 */
export function define(name: string, element: CustomElementConstructor): void {
  const handOver = HANDOVERS.get(name);
  if (handOver) handOver(element);
  else if (customElements.get(name)) define(`${name}-copy`, element);
  else customElements.define(name, element);
}
