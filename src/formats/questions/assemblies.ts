import { largest, leastBy } from "../../math/numbers";
import { distance, type Vector } from "../../math/vector";
import { Mechanism } from "../../mechanism/mechanism";
import { readScene } from "../../scene/read";
import { LinkworkError } from "../../text/error";

export interface Assembly {
  readonly caption: string;
  /** The text of an ordinary scene. */
  readonly source: string;
  readonly mechanism: Mechanism;
}

interface Solved {
  readonly assembly: Assembly;
  readonly places: readonly Vector[];
  /** How far the solver had to move from the sketch. */
  readonly drift: number;
}

/** Poses nearer than this share of the mechanism's size are one assembly. */
const SAME_POSE = 1e-6;

const gapBetween = (a: readonly Vector[], b: readonly Vector[]): number =>
  largest(a.map((place, index) => distance(place, b[index])));

function solve(caption: string, source: string): Solved {
  const mechanism = new Mechanism(readScene(source));
  const { points } = mechanism.solve();
  const sketched = mechanism.scene.points.filter((point) => point.kind === "sketched");
  const places = sketched.map(({ name }) => points[name].position);
  const sketch = sketched.map(({ at }) => at);
  return { assembly: { caption, source, mechanism }, places, drift: gapBetween(places, sketch) };
}

/** The distinct assemblies among some scenes. When none closes, throws the first one's refusal. */
export function assembliesOf(scenes: readonly Omit<Assembly, "mechanism">[]): Assembly[] {
  const solved: Solved[] = [];
  const refusals: LinkworkError[] = [];
  for (const { caption, source } of scenes) {
    try {
      solved.push(solve(caption, source));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      refusals.push(error);
    }
  }
  if (solved.length === 0) throw refusals[0];

  // A sketch that cannot close falls into another's assembly, where its caption would be untrue.
  return solved
    .filter((each) => {
      const tolerance = SAME_POSE * each.assembly.mechanism.chain.size;
      const alike = solved.filter(({ places }) => gapBetween(places, each.places) < tolerance);
      return leastBy(alike, ({ drift }) => drift) === each;
    })
    .map(({ assembly }) => assembly);
}
