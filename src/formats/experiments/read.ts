import { range } from "../../math/numbers";
import { conform } from "../../scene/conform";
import { inOwnUnit } from "../../scene/param-values";
import { parseTree } from "../../scene/parse-tree";
import { childOf } from "../../scene/tree";
import { withVersionChecked } from "../../scene/version";
import { LinkworkError } from "../../text/error";
import { quoted, unknownName } from "../../text/nearest";
import { Apparatus, type Setting } from "./apparatus";
import { checkFormula, readColumns } from "./columns";
import { DRIVER, type Column, type Experiment, type Graph, type Question } from "./experiment";
import { Place } from "./place";
import { EXPERIMENT_SCHEMA, type ExperimentData } from "./schema";

const MOST_ROWS = 100;
const MOST_GRAPHS = 6;
const MOST_LINES = 40;
const USUAL_LINES = 3;

/** Reads a lab sheet, and tries each suggested setting. `bundled` holds the scenes it may name. */
export function readExperiment(text: string, bundled: ReadonlyMap<string, string>): Experiment {
  const root = withVersionChecked(parseTree(text));
  if (childOf(root, "drivers") && !childOf(root, "scene")) {
    throw new LinkworkError(
      'this is a scene, not a lab sheet. Indent it under "scene: |", and add an aim, a procedure and columns.',
      root.line,
    );
  }
  const data = conform(EXPERIMENT_SCHEMA, root);
  const top = new Place(root);
  const apparatus = apparatusOf(data.scene, bundled, top.at("scene"));
  const columns = readColumns(data.columns, apparatus, top.at("columns"));
  return {
    title: String(data.title),
    aim: String(data.aim),
    theory: [data.theory ?? []].flat().map(String),
    procedure: data.procedure.map(String),
    apparatus,
    show: data.show,
    columns,
    plan: planOf(data, columns, apparatus, top.at("columns")),
    graphs: graphsOf(data, columns, top.at("graphs")),
    questions: questionsOf(data, top.at("questions")),
  };
}

function apparatusOf(scene: string, bundled: ReadonlyMap<string, string>, place: Place): Apparatus {
  if (!scene.includes(":")) {
    const source = bundled.get(scene.trim());
    if (source === undefined)
      throw place.faultIn(unknownName("bundled scene", scene, bundled.keys()));
    return new Apparatus(source);
  }
  try {
    return new Apparatus(scene);
  } catch (error) {
    if (!(error instanceof LinkworkError)) throw error;
    // The scene's first line is the one after its key.
    throw new LinkworkError(`in the scene, ${error.message}`, place.line + (error.line ?? 0));
  }
}

/** Row k takes the kth of each column's values. */
function planOf(
  data: ExperimentData,
  columns: readonly Column[],
  apparatus: Apparatus,
  place: Place,
): Setting[] {
  const scope = { lengthUnit: apparatus.mechanism.scene.units };
  const lists = columns.flatMap(({ name, text, unit }) => {
    const list = place.at(name, "values");
    const written = data.columns.get(name)?.values ?? [];
    if (written.length > MOST_ROWS)
      throw list.fault(`has ${written.length} entries, past the limit of ${MOST_ROWS}.`);
    const values = written.map((each, k) => list.at(k).locate(() => inOwnUnit(each, unit, scope)));
    return values.length > 0 ? { name, control: text, values, list } : [];
  });
  const count = lists.at(0)?.values.length ?? 0;
  const odd = lists.find(({ values }) => values.length !== count);
  if (odd) {
    throw odd.list.fault(
      `has ${odd.values.length} entries, but ${quoted(lists[0].name)} has ${count}. Give one for each row.`,
    );
  }

  const plan = range(count).map((k): Setting => {
    const params = new Map(lists.map(({ control, values }) => [control, values[k]]));
    const at = params.get(DRIVER);
    params.delete(DRIVER);
    return { at, params };
  });
  const rows = plan.map((setting, k) =>
    lists[0].list.at(k).locate(() => apparatus.measure(columns, setting)),
  );
  if (count === 0) rows.push(apparatus.measure(columns, { params: new Map() }));
  columns.forEach(({ name, source }, index) => {
    if (source !== "formula" || rows.some((row) => !Number.isNaN(row[index]))) return;
    place.at(name, "formula").locate(() => {
      checkFormula(columns, index, rows[0], apparatus);
    });
  });
  return plan;
}

function graphsOf({ graphs }: ExperimentData, columns: readonly Column[], place: Place): Graph[] {
  if (graphs && graphs.length > MOST_GRAPHS)
    throw place.fault(`has ${graphs.length} entries, past the limit of ${MOST_GRAPHS}.`);
  const names = columns.map(({ name }) => name);
  const named = (name: string | number, where: Place): Column => {
    if (names.includes(String(name))) return columns[names.indexOf(String(name))];
    throw where.faultIn(unknownName("column", String(name), names));
  };
  return (graphs ?? []).map((graph, index) => {
    const x = named(graph.x, place.at(index, "x"));
    const side = place.at(index, "y");
    const y = [...new Set([graph.y].flat())].map((name) => named(name, side));
    if (y.length === 0) throw side.fault("is empty. Name a column.");
    if (y.some(({ unit }) => unit !== y[0].unit))
      throw side.fault("mixes units, but a graph has one upright scale. Make a graph for each.");
    return { x, y };
  });
}

function questionsOf({ questions }: ExperimentData, place: Place): Question[] {
  return (questions ?? []).map((question, index) => {
    if (typeof question === "string") return { text: question, lines: USUAL_LINES };
    const { text, lines = USUAL_LINES } = question;
    if (!Number.isInteger(lines) || lines < 1 || lines > MOST_LINES)
      throw place.at(index, "lines").fault(`must be a whole number from 1 to ${MOST_LINES}.`);
    return { text: String(text), lines };
  });
}
