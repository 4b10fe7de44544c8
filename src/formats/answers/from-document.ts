import type { Tree } from "../../scene/tree";
import { quoted } from "../../text/nearest";
import { textOf } from "./diagram";
import { partsOf } from "./documents";
import { diagramNamed } from "./headings";
import { layoutOf, reportLayout, STUDENT, type Layout } from "./layout";
import { pastedIn } from "./pasted";
import type { Entry, ScriptReader } from "./script-reader";

type Field = readonly [key: string, tree: Tree];

const isPasted = ({ value }: Tree): boolean => typeof value === "string" && !!pastedIn(value);

const holdsEntries = ({ value }: Tree): boolean =>
  Array.isArray(value) && value.some((each) => each.value instanceof Map || isPasted(each));

/** Finds the students in a list, in a list under some key, or in a map from their ids. */
class DocumentReader {
  private readonly layouts = new Map<string, Layout>();
  linesBefore = 0;

  constructor(private readonly reader: ScriptReader) {}

  *entriesIn(tree: Tree): Generator<Entry> {
    const { value } = tree;
    if (Array.isArray(value)) {
      for (const each of value) yield* this.listed(each);
    } else if (value instanceof Map) {
      const lists = [...value].filter(([key, each]) => !this.isAnswer(key) && holdsEntries(each));
      if (lists.length > 0) for (const [, list] of lists) yield* this.entriesIn(list);
      else if (this.isEntry(value)) yield this.entryOf(tree);
      else yield* this.keyed(value);
    }
  }

  private *listed(tree: Tree): Generator<Entry> {
    const { value, line } = tree;
    if (value instanceof Map && value.size === 1 && !this.isEntry(value)) {
      const entries = [...this.keyed(value)];
      yield* entries.length > 0 ? entries : [this.entryOf(tree)];
    } else if (value instanceof Map || isPasted(tree)) yield this.entryOf(tree);
    else if (value !== null) {
      const message = `${quoted(textOf(tree))} is not a student with answers, and was not marked.`;
      this.reader.report("row", message, this.linesBefore + line);
    }
  }

  private *keyed(byId: ReadonlyMap<string, Tree>): Generator<Entry> {
    const isOne = (tree: Tree): boolean =>
      isPasted(tree) || (tree.value instanceof Map && this.isEntry(tree.value));
    const areStudents = [...byId.values()].some(isOne);
    for (const [id, tree] of byId) {
      if (!areStudents) yield* this.entriesIn(tree);
      else if (!/^(?:linkwork|title|description|exercise)$/.test(id)) yield this.entryOf(tree, id);
    }
  }

  private isAnswer(key: string): boolean {
    return diagramNamed(key) !== undefined || this.reader.headings.read(key) !== undefined;
  }

  /** Whether a map is one student's, and not a class's. */
  private isEntry(map: ReadonlyMap<string, Tree>): boolean {
    return [...map].some(([key, { value }]) => {
      if (this.isAnswer(key)) return true;
      if (value instanceof Map)
        return /^answers?$/i.test(key) && [...value.keys()].some((each) => this.isAnswer(each));
      return /^(?:student|id|answer|value)$/i.test(key) && !Array.isArray(value);
    });
  }

  /** A map such as `answers` is opened out, so that its keys are headings too. */
  private fieldsOf(tree: Tree): Field[] {
    if (!(tree.value instanceof Map)) return [["", tree]];
    return [...tree.value].flatMap(([key, each]): Field[] =>
      each.value instanceof Map && !this.isAnswer(key) ? this.fieldsOf(each) : [[key, each]],
    );
  }

  private entryOf(tree: Tree, id?: string): Entry {
    const named: Field[] = id === undefined ? [] : [[STUDENT, { line: tree.line, value: id }]];
    const fields = [...named, ...this.fieldsOf(tree)];
    const trees = fields.map(([, each]) => each);
    const layout = this.layoutFor(fields.map(([key]) => key));
    return { line: this.linesBefore + tree.line, layout, cells: trees.map(textOf), trees };
  }

  private layoutFor(keys: readonly string[]): Layout {
    const signature = JSON.stringify(keys);
    let layout = this.layouts.get(signature);
    if (!layout) {
      layout = layoutOf(this.reader.headings, keys, [], this.reader.choices);
      reportLayout(layout, this.reader.report);
      this.layouts.set(signature, layout);
    }
    return layout;
  }
}

/** The students of a YAML or JSON file. */
export function* entriesInDocument(text: string, reader: ScriptReader): Generator<Entry> {
  const document = new DocumentReader(reader);
  for (const { root, linesBefore } of partsOf(text)) {
    document.linesBefore = linesBefore;
    yield* document.entriesIn(root);
  }
}
