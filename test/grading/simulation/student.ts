import { rubbingOf } from "../../../src/grading/scene/floors";
import { minus, size, times } from "../support";

/** What a student reads off their own drawing for a typed item. `slips` plant mistakes. */
function valueOn(drawing, scheme, item, slips) {
  const { mechanism, rework, construction } = scheme;
  const target = scheme.targetOf(item);
  const { measure, body, subject } = target;
  const omega = (each) => drawing.rates.get(rework.turning(each, "velocity")) ?? 0;
  const side = (diagram, point, base) => {
    const [to, from] = [point, base].map((end) => drawing[diagram].get(construction.vertexOf[end]));
    return drawing.ruled(size(minus(to, from ?? [0, 0])), diagram);
  };
  switch (measure) {
    case "v":
    case "a":
      return side(item.kind, target.point, slips.base ?? target.base);
    case "omega":
      return omega(body);
    case "alpha":
      return drawing.rates.get(rework.turning(body, "acceleration"));
    case "sliding":
      return Math.abs(drawing.rates.get(item.name));
    case "coriolis":
      return Math.abs(2 * omega(body) * drawing.rates.get(`sliding(${subject})`));
    case "rubbing": {
      const { pin, pairs } = rubbingOf(mechanism, target);
      const [first, second] = pairs[0].bodies.map(omega);
      return pin.radius * Math.abs(slips.adds ? first + second : first - second);
    }
    case "effort": {
      const { name, load } = mechanism.scene.sliders.find((slider) => slider.load);
      const [{ point }] = mechanism.chain.bodies[mechanism.bodyNamed(name)].points;
      return (load * side("velocity", point)) / omega(body);
    }
    default:
      throw new Error(`The simulated student cannot find ${item.name}.`);
  }
}

/** A typed answer to three figures, in SI. */
export function typedFrom(drawing, scheme, item, slips = {}) {
  const value = valueOn(drawing, scheme, item, slips) * (slips.factor ?? 1);
  const figures = Number(Math.abs(value).toPrecision(3));
  return {
    value,
    text: item.form === "rotation" ? `${value < 0 ? "-" : "+"}${figures}` : `${figures}`,
  };
}

/** The diagrams in millimetres, with each moving point's letter and no tips. */
export function drawnFrom(drawing, scheme, { misstated = 1 } = {}) {
  const drawn = {};
  for (const { vertex } of scheme.items.filter((item) => item.vertex)) {
    const { diagram, point, letter } = vertex;
    const scale = drawing.scales[diagram];
    drawn[diagram] ??= { scale: `${scale * misstated}`, vertices: new Map([["o", [0, 0]]]) };
    const at = drawing[diagram].get(scheme.construction.vertexOf[point]);
    drawn[diagram].vertices.set(letter, times(at, 1 / scale));
  }
  return drawn;
}
