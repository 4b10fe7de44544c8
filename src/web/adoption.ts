/**
 * A name can be registered only once, so a stand-in cannot be replaced by its real class. Instead it
 * becomes that class's subclass, and the real constructors are run on the elements that exist.
 * That works because a constructor's `this` is whatever its base class returns.
 */

const standIns = new WeakMap<object, CustomElementConstructor>();
let adoptee: HTMLElement | undefined;

/** Takes the place of `HTMLElement` at the root of the real classes. */
function Root(): HTMLElement {
  const existing = adoptee;
  // A constructor may go on to make other elements.
  adoptee = undefined;
  const registered = standIns.get(new.target) ?? new.target;
  return existing ?? (Reflect.construct(HTMLElement, [], registered) as HTMLElement);
}

/** From now on, `standIn` has only the members of `real`, and constructing either makes one. */
export function inherit(standIn: CustomElementConstructor, real: CustomElementConstructor): void {
  let base: unknown = real;
  while (![HTMLElement, Root].includes(Object.getPrototypeOf(base) as typeof Root))
    base = Object.getPrototypeOf(base);
  Object.setPrototypeOf(base, Root);

  const prototype = standIn.prototype as object;
  for (const member of Object.getOwnPropertyNames(prototype))
    if (member !== "constructor") Reflect.deleteProperty(prototype, member);
  Object.setPrototypeOf(prototype, real.prototype as object);
  Object.setPrototypeOf(standIn, real);
  standIns.set(real, standIn);
  // Lit finishes a class when this is first read, as registering it would have done.
  Reflect.get(real, "observedAttributes");
}

/** Runs the real constructors on an element that was made as a stand-in. */
export function adopt(element: HTMLElement, real: CustomElementConstructor): void {
  adoptee = element;
  new real();
}
