import { describe, expect, it } from "vitest";
import {
  leastInitialTension,
  lossCurve,
  pitchesOf,
  powerCurve,
  tensionAt,
} from "../../src/belts/curves";
import { bundled, lay, PUMP_BELT, PUMP_PULLEYS, RPM, run } from "./support";

const { PI, exp, log, sqrt } = Math;

const near = (value: number): unknown =>
  expect.closeTo(value, 8 - Math.ceil(Math.log10(Math.abs(value))));

describe("an open belt under load", () => {
  const path = lay(PUMP_PULLEYS, PUMP_BELT);
  const loaded = run(path, "motor", -1440 * RPM, { pump: 240 });
  const [centrifugal, grip] = [634.60450903, exp(0.2 * 3.4427291991)];

  it.each([-1, 1])("has the worked example's values, in sense %i", (sense) => {
    const { state, speedRatios } = run(path, "motor", sense * 1440 * RPM, { pump: 240 });
    expect(state).toEqual({
      length: near(3.4362591693),
      speed: near(22.996458224),
      tight: near(2396.6942149),
      slack: near(1603.3057851),
      centrifugal: near(centrifugal),
      power: near(18245.12388),
      creep: near(0.0064821066847),
      slipping: false,
      pulleys: {
        motor: { wrap: near(2.840456108), creepArc: near(2.3931977313) },
        pump: { wrap: near(3.4427291991), creepArc: near(2.9914971641) },
      },
    });
    expect(speedRatios.get("pump")).toEqual(near(75.528571004 / 150.79644737));
  });

  it("sticks first, then changes its tension exponentially", () => {
    const [, pump] = loaded.passages;
    const start = 3.4427291991 - 2.9914971641;
    expect(tensionAt(loaded, pump, 0.9 * start)).toEqual(near(1603.3057851));
    expect(tensionAt(loaded, pump, start + 1)).toEqual(
      near(centrifugal + (1603.3057851 - centrifugal) * exp(0.2)),
    );
  });

  it("slips first on the pulley with the least μθ, which here is the larger", () => {
    const { state, speedRatios, drag, warnings } = run(path, "motor", -1440 * RPM, { pump: 275 });
    const slack = (2 * (2000 - centrifugal)) / (grip + 1);
    expect(state).toMatchObject({
      slipping: true,
      creep: null,
      slack: near(slack + centrifugal),
      tight: near(grip * slack + centrifugal),
    });
    expect(state.pulleys.motor.creepArc).toEqual(near(log(grip) / 0.25));
    expect(speedRatios.get("pump")).toBe(0);
    expect(drag).toEqual(near((grip - 1) * slack * 0.1525));
    expect(warnings[0]).toMatch(/slips on "pump"/);
  });

  it("carries nothing once its centrifugal tension lifts it off", () => {
    const { state } = run(path, "motor", 3000 * RPM, { pump: 10 });
    expect(state).toMatchObject({ slipping: true, power: 0, tight: near(2000), slack: near(2000) });
  });

  it("carries most where Tc is a third of T0", () => {
    const curve = powerCurve(loaded)!;
    const best = sqrt(2000 / 3.6);
    expect(curve.speeds!.best).toEqual(near(best));
    expect(curve.at(best)).toEqual(near(((8000 / 3) * best * (grip - 1)) / (grip + 1)));
  });

  it("lies on its curve of loss, which ends where it slips", () => {
    const curve = lossCurve(loaded)!;
    expect(curve.at(240 / 0.3025)).toEqual(near(0.0064821066847));
    expect(curve.limit).toEqual(near((2 * (2000 - centrifugal) * (grip - 1)) / (grip + 1)));
    expect(leastInitialTension(loaded)).toEqual(
      near(centrifugal + ((120 / 0.3025) * (grip + 1)) / (grip - 1)),
    );
  });
});

describe("partial data", () => {
  const plain = { motor: { at: [0, 0], diameter: 300 }, pump: { at: [1000, 0], diameter: 600 } };
  const keysWith = (belt: Record<string, unknown>, loads = { pump: 60 }): string =>
    Object.keys(run(lay(plain, belt), "motor", 10, loads).state)
      .sort()
      .join(" ");

  it("gives only what follows from it", () => {
    expect(keysWith({}, { pump: 0 })).toBe("length pulleys speed");
    expect(keysWith({})).toBe("length power pulleys speed");
    expect(keysWith({ initialTension: "1 kN" })).toBe("length power pulleys slack speed tight");
    expect(keysWith({ initialTension: "1 kN", friction: 0.3 })).toBe(
      "length power pulleys slack slipping speed tight",
    );
  });

  it("slips without a friction when the slack side would go loose", () => {
    const { state } = run(lay(plain, { initialTension: "50 N" }), "motor", 10, { pump: 60 });
    expect(state).toMatchObject({ slipping: true, tight: near(100) });
  });
});

describe("other drives", () => {
  const vee = {
    groove: 38,
    friction: 0.25,
    width: 17,
    thickness: 11,
    density: "1200 kg/m3",
    modulus: "250 MPa",
    initialTension: "300 N",
  };
  const sheaves = { motor: { at: [0, 0], diameter: 150 }, fan: { at: [600, 150], diameter: 400 } };

  it.each([1, 3])("share a load among %i V-belts", (count) => {
    const { state } = run(lay(sheaves, { ...vee, count }), "motor", -1450 * RPM, {
      fan: 70 * count,
    });
    expect(state).toMatchObject({
      tight: near(470.3163017),
      slack: near(129.6836983),
      power: near(count * 4163.6931345),
      creep: near(0.0072136874567),
    });
    expect(state.pulleys.fan.creepArc).toEqual(near(1.9709636088));
  });

  it("count thickness and a stated slip", () => {
    const pulleys = {
      engine: { at: [0, 0], diameter: 1600 },
      generator: { at: [4000, 0], diameter: 600 },
    };
    const { state, speedRatios } = run(
      lay(pulleys, { thickness: 6, slip: "3%" }),
      "engine",
      -240 * RPM,
    );
    expect(state.speed).toEqual(near(20.181591207));
    expect(speedRatios.get("generator")).toEqual(near(64.607734226 / 25.132741229));
  });

  it("warn of a fast crossed belt", () => {
    const path = lay(sheaves, { crossed: true });
    expect(run(path, "motor", 199).warnings).toEqual([]);
    expect(run(path, "motor", 201).warnings[0]).toMatch(/under 15 m\/s/);
  });

  it("go by teeth on a chain, whose slack side hangs free", () => {
    const path = lay(
      { a: { at: [0, 0], teeth: 20 }, b: { at: [508, 0], teeth: 20 } },
      { pitch: 12.7 },
    );
    const chain = run(path, "a", 2 * PI, { b: 10 });
    expect(chain.state).toMatchObject({
      speed: near(0.254),
      slack: 0,
      power: near(20 * PI),
      creep: 0,
      slipping: false,
    });
    expect(pitchesOf(chain)).toBe(100);
  });

  it("leave the fast pulley standing once the belt is shifted", () => {
    const speeds = (shift: number): number[] => {
      const { bodies } = bundled("fast-and-loose", { shift }).solve();
      return [bodies.fast.omega, bodies.loose.omega].map((omega) =>
        Math.round(Math.abs(omega! / RPM)),
      );
    };
    expect([speeds(0), speeds(1)]).toEqual([
      [250, 0],
      [0, 250],
    ]);
  });

  it("stall only the pulley of a serpentine that the belt slips on", () => {
    const [{ speedRatios, passages }] = bundled("serpentine-belt", { pump: 16 }).belts;
    expect([...speedRatios].filter(([, ratio]) => ratio === 0).map(([name]) => name)).toEqual([
      "pump",
    ]);
    expect(passages.filter(({ slides }) => slides)).toHaveLength(1);
  });

  it("multiply a hand's pull by e^(μθ) on a drum", () => {
    const drum = (keys: object): ReturnType<typeof run> =>
      run(
        lay({ drum: { at: [0, 0], diameter: 400 } }, { turns: 2, friction: 0.25, ...keys }),
        "drum",
        1,
      );
    expect(drum({ hold: "100 N" }).state.tight).toEqual(near(100 * exp(PI)));
    expect(drum({ haul: "1 kN" }).state.slack).toEqual(near(1000 / exp(PI)));
    const hauling = drum({ haul: "1 kN", hold: "100 N" });
    expect(hauling.state.pulleys.drum.creepArc).toEqual(near(4 * log(10)));
    expect(hauling.drag).toEqual(near(180));
    expect(drum({ haul: "3 kN", hold: "100 N" }).state).toMatchObject({
      slipping: true,
      tight: near(100 * exp(PI)),
    });
  });
});
