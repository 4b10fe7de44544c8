/**
 * For an `IntersectionObserver`: within half a screen of being seen. `scrollMargin` does the same
 * for a page that scrolls inside a box, in the browsers that know it.
 */
export const NEARBY: IntersectionObserverInit & { scrollMargin: string } = {
  rootMargin: "50%",
  scrollMargin: "50%",
};
