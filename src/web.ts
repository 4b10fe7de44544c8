export { LinkworkSim } from "./elements/sim/sim";

/** Most pages hold only simulations, so each other element is fetched when one first appears. */
const waiting = new Map<string, () => Promise<unknown>>([
  ["linkwork-problem", () => import("./elements/problem/problem")],
  ["linkwork-lab", () => import("./lab")],
]);

const observer = new MutationObserver(fetchWanted);

function fetchWanted(): void {
  for (const [name, load] of waiting) {
    if (!document.querySelector(name)) continue;
    waiting.delete(name);
    void load();
  }
  if (waiting.size === 0) observer.disconnect();
}

observer.observe(document, { childList: true, subtree: true });
fetchWanted();
