import { describe, expect, it } from "vitest";
import { censusOf, orderOf } from "../../src/analysis/classification/census";
import { grashofWorking } from "../../src/analysis/classification/grashof";
import { kutzbachWorking } from "../../src/analysis/classification/kutzbach";
import { load } from "../../src/index";
import type { Mechanism } from "../../src/mechanism/mechanism";
import { mechanismOf, SCENE_NAMES } from "../scenes/bundled";

function fourBar([frame, crank, coupler, rocker]: number[], extra = ""): Mechanism {
  return load(`linkwork: 1
ground: { A: [0, 0], D: [${frame}, 0] }
points: { B: [0, ${crank}], C: [${frame}, ${rocker}] }
links:
  AB: { points: [A, B], length: ${crank} }
  BC: { points: [B, C], length: ${coupler} }
  CD: { points: [D, C], length: ${rocker} }
  ${extra}
drivers: [{ body: AB, angle: 90, speed: 1 rad/s }]`);
}

const verdictOn = (mechanism: Mechanism): string =>
  kutzbachWorking(mechanism, censusOf(mechanism)).verdict;

describe("counting", () => {
  it.each([
    ["engine", 4, 4, 0],
    ["toggle", 6, 7, 0],
    ["slotted-lever", 6, 7, 0],
    ["jansen-leg", 8, 10, 0],
    ["five-bar", 5, 5, 0],
    ["geared-five-bar", 5, 5, 1],
    ["planetary", 4, 3, 2],
  ])("finds in %s the books' n = %i, j = %i and h = %i", (name, n, j, h) => {
    const { links, lower, higher } = censusOf(mechanismOf(name));
    expect([links.length, lower, higher]).toEqual([n, j, h]);
  });

  it("names links by their nodes, not by the points that they carry", () => {
    const orders = (name: string): string[] => censusOf(mechanismOf(name)).links.map(orderOf);
    expect(orders("crank-rocker")).toEqual(Array(4).fill("binary"));
    expect(orders("stephenson-six-bar").filter((each) => each === "ternary")).toHaveLength(2);
  });

  // The Pairs tab is only for scenes with links.
  it.each(SCENE_NAMES.filter((name) => mechanismOf(name).scene.links.length > 0))(
    "gives %s as many freedoms as drivers, or says why not",
    (name) => {
      const mechanism = mechanismOf(name);
      const { freedom } = censusOf(mechanism);
      expect(freedom).toBe(mechanism.mobility.kutzbach);
      expect(verdictOn(mechanism).includes("yet it moves")).toBe(
        freedom !== mechanism.scene.drivers.length,
      );
    },
  );
});

describe("a count that is wrong", () => {
  it("is put down to parallel cranks", () => {
    const mechanism = load(`linkwork: 1
ground: { A: [0, 0], D: [100, 0], E: [200, 0] }
points: { B: [0, 30], C: [200, 30], F: { link: rod, along: 100 } }
links:
  AB: { points: [A, B] }
  rod: { points: [B, C] }
  EC: { points: [E, C] }
  DF: { points: [D, F], length: 30 }
drivers: [{ body: AB, speed: 1 rad/s }]`);
    expect(kutzbachWorking(mechanism, censusOf(mechanism))).toMatchObject({
      sum: "3(5 − 1) − 2 × 6 − 0",
      freedom: "0",
      verdict: expect.stringMatching(/locked, yet it moves with F = 1.*stay parallel/),
    });
  });

  it("is put down to a link that is part of the frame", () => {
    expect(verdictOn(fourBar([125, 40, 120, 85], "AD: { points: [A, D] }"))).toContain(
      "Link AD joins two fixed points",
    );
  });
});

describe("Grashof's inequality", () => {
  it.each([
    [[125, 40, 120, 85], "40 + 125 < 85 + 120", "Crank-rocker"],
    [[40, 125, 120, 85], "40 + 125 < 85 + 120", "Double crank"],
    [[120, 85, 40, 125], "40 + 125 < 85 + 120", "Double rocker"],
    [[125, 82, 120, 85], "82 + 125 > 85 + 120", "Triple rocker"],
    [[125, 80, 120, 85], "80 + 125 = 85 + 120", "Crank-rocker, with a change point"],
    [[125, 80.001, 120, 85], "80.001 + 125 > 85 + 120", "Triple rocker"],
  ])("reads %j as %s", (lengths, inequality, name) => {
    const { sides, relation, type } = grashofWorking(fourBar(lengths), "mm")!;
    expect([`${sides[0].sum} ${relation} ${sides[1].sum}`, type]).toEqual([inequality, name]);
  });

  it("is not written for other chains", () => {
    expect(grashofWorking(mechanismOf("engine"), "mm")).toBeUndefined();
  });
});
