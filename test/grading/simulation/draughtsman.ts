import { blankDrawing, perform } from "../../../src/analysis/construction/perform";
import { DEGREE, minus, plus, size, times } from "../support";

/** A4 with a margin of 10 mm, either way up. */
const PAPER = [277, 190];

const turned = ([x, y], a) => [
  x * Math.cos(a) - y * Math.sin(a),
  x * Math.sin(a) + y * Math.cos(a),
];

/** The least of 1, 2 and 5 × 10ⁿ to the millimetre at which a diagram fits the paper. */
function scaleFor(vertices) {
  const extent = (axis) => {
    const values = [...vertices.values()].map((at) => at[axis]);
    return Math.max(...values) - Math.min(...values);
  };
  const [long, short] = [extent(0), extent(1)].sort((a, b) => b - a);
  const least = Math.max(long / PAPER[0], short / PAPER[1]);
  const decade = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((k) => k * decade).find((scale) => scale >= least);
}

/**
 * Carries out a construction with ruler and protractor. Every length laid off or measured, and each
 * coordinate of a marked crossing, is out by up to 0.5 mm, and every direction by up to 0.5°.
 * `alter` may change an operation, to plant a mistake. A `random` of 0.5 makes no error.
 */
export function drawByHand({ steps }, random, alter = (step) => step.operation) {
  const slip = () => random() - 0.5;
  const planned = blankDrawing();
  for (const step of steps) perform({ ...step, operation: alter(step) }, planned);
  const scales = {
    velocity: scaleFor(planned.velocity),
    acceleration: scaleFor(planned.acceleration),
  };
  const ruled = (length, diagram) => Math.abs(length + slip() * scales[diagram]);

  const drawing = blankDrawing();
  for (const step of steps) {
    const { diagram } = step;
    const [vertices, operation] = [drawing[diagram], alter(step)];
    const askew = (line) => ({ ...line, direction: turned(line.direction, slip() * DEGREE) });
    const lines = operation.kind === "cross" ? { lines: operation.lines.map(askew) } : {};
    perform({ diagram, operation: { ...operation, ...lines } }, drawing);

    const { kind, from, to, rate } = operation;
    if (kind === "cross") {
      vertices.set(to, plus(vertices.get(to), times([slip(), slip()], scales[diagram])));
    } else if (kind === "vector" || kind === "image" || kind === "measure") {
      const side = minus(vertices.get(to), vertices.get(from));
      if (size(side) === 0) continue;
      const stretch = ruled(size(side), diagram) / size(side);
      if (kind === "measure") drawing.rates.set(rate, drawing.rates.get(rate) * stretch);
      else
        vertices.set(to, plus(vertices.get(from), turned(times(side, stretch), slip() * DEGREE)));
    }
  }
  return { ...drawing, scales, ruled };
}
