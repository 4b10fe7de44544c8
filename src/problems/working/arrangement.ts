import type { Problem } from "../problem";

/** What a problem says of how its drive is put together, in sentences. */
export function arrangementOf({ topic, layout, keyed }: Problem): string[] {
  const wheels = topic === "belt" ? "Pulleys" : "Wheels";
  return [
    ...(layout ? [`The belt is ${layout}.`] : []),
    ...[...keyed].map(([wheel, mate]) => `${wheels} ${mate} and ${wheel} share a shaft.`),
  ];
}
