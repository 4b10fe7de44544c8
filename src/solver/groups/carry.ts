import type { Leg } from "../loops";
import type { Step } from "./step";

/**
 * A point carried by a known arm r = R(θ)(c + s u) from a known point:
 * v = ω × r + ṡ u, and a = α × r − ω² r + s̈ u + 2 ω × ṡ u, the last being Coriolis's part.
 */
export function carry(from: number, { arm, sign }: Leg, to: number): Step {
  const cx = sign * arm.fixed[0];
  const cy = sign * arm.fixed[1];
  const dx = sign * (arm.slide?.direction[0] ?? 0);
  const dy = sign * (arm.slide?.direction[1] ?? 0);
  return {
    coordinates: [],
    point: to,
    solve({ points, coordinates, count }) {
      const base = points[from];
      const { x, y, vx, vy, ax, ay } = points[to];
      const turn = coordinates[arm.angle];
      const slide = arm.slide && coordinates[arm.slide.position];
      for (let i = 0; i < count; i++) {
        const cos = turn.cos[i];
        const sin = turn.sin[i];
        const omega = turn.rate[i];
        const alpha = turn.acceleration[i];
        const position = slide ? slide.value[i] : 0;
        const rx = cos * (cx + position * dx) - sin * (cy + position * dy);
        const ry = sin * (cx + position * dx) + cos * (cy + position * dy);
        x[i] = base.x[i] + rx;
        y[i] = base.y[i] + ry;
        vx[i] = base.vx[i] - omega * ry;
        vy[i] = base.vy[i] + omega * rx;
        ax[i] = base.ax[i] - alpha * ry - omega * omega * rx;
        ay[i] = base.ay[i] + alpha * rx - omega * omega * ry;
        if (!slide) continue;
        const ux = cos * dx - sin * dy;
        const uy = sin * dx + cos * dy;
        const coriolis = 2 * omega * slide.rate[i];
        vx[i] += slide.rate[i] * ux;
        vy[i] += slide.rate[i] * uy;
        ax[i] += slide.acceleration[i] * ux - coriolis * uy;
        ay[i] += slide.acceleration[i] * uy + coriolis * ux;
      }
    },
  };
}
