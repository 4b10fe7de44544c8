/**
 * For an `IntersectionObserver`: within half a screen of being seen. `scrollMargin` serves a page
 * that scrolls inside a box, in the browsers that know it. As a share, it would multiply the other.
 */
export const NEARBY: IntersectionObserverInit & { scrollMargin: string } = {
  rootMargin: "50%",
  scrollMargin: "200px",
};
