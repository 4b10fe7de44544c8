import type { Field } from "../../scene/field";
import { readWhole } from "../../scene/sections/pulleys";
import type { ConeDesign, TeethDesign } from "../problem";
import { factsOf, type Topic } from "../symbols";
import { readGiven } from "./givens";
import type { ProblemData } from "./schema";

type DesignData = NonNullable<ProblemData["design"]>;

const MOST_STEPS = 12;
const MOST_STAGES = 4;
/** It bounds the search, which grows with the square of it. */
const MOST_TEETH_TRIED = 400;

/** A 20° pinion with fewer than 18 teeth is undercut. */
const USUAL = { stages: 2, fewest: 18, most: 150 };

function readCone({ speeds, ...others }: DesignData, field: Field): ConeDesign {
  const stray = Object.keys(others).at(0);
  if (stray !== undefined) throw field.at(stray).fault('is for gears. A belt takes only "speeds".');
  if (!speeds || speeds.length < 2 || speeds.length > MOST_STEPS) {
    throw field.fault(`needs "speeds": from 2 to ${MOST_STEPS}, one for each step of the cones.`);
  }
  const facts = factsOf("belt", "N2");
  const read = speeds.map((speed, k) => readGiven("belt", facts, speed, field.at("speeds", k)));
  return { type: "cone", speeds: read.map(({ value }) => value), line: field.line };
}

function readTeeth(data: DesignData, field: Field): TeethDesign {
  const { train, speeds } = data;
  if (speeds) throw field.at("speeds").fault('is for belts. Gears take "train".');
  if (!train) throw field.fault('needs "train": pair, compound or reverted.');
  if (data.stages !== undefined && train !== "compound") {
    throw field.at("stages").fault("is only for a compound train. Remove it.");
  }
  const whole = (key: keyof typeof USUAL, least: number, most: number): number =>
    data[key] === undefined
      ? Math.max(least, USUAL[key])
      : readWhole(data[key], field.at(key), least, most);
  const fewest = whole("fewest", 4, MOST_TEETH_TRIED);
  return {
    type: train,
    stages: train === "pair" ? 1 : whole("stages", 2, MOST_STAGES),
    fewest,
    most: whole("most", fewest, MOST_TEETH_TRIED),
    line: field.line,
  };
}

export const readDesign = (
  topic: Topic,
  data: DesignData,
  field: Field,
): ConeDesign | TeethDesign => (topic === "belt" ? readCone(data, field) : readTeeth(data, field));
