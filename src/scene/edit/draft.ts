import type { Vector } from "../../math/vector";
import type { Scope } from "../../units/amount";
import { parseTree } from "../parse-tree";
import { parseScene, resolveWith } from "../read";
import type { Scene } from "../scene";
import { FORMAT_VERSION } from "../schema";
import { childOf, type Path, type Tree } from "../tree";
import { sizeOf } from "../../units/units";
import { itemsOf, plainOf, type Plain } from "./plain";
import { removeAt, renameAt, setAt } from "./splice";

/** Drops the noise of a trip through SI, and of arithmetic on decimals. */
export const tidied = (value: number, digits = 12): number => Number(value.toPrecision(digits)) + 0;

/** A scene's text while it is being edited: text goes in, is spliced, and comes out as `text`. */
export class Draft {
  private current: string;
  private parsed: Tree | undefined;
  private read: { text: string; scene: Scene; scope: Scope } | undefined;
  private paramsChanged = false;

  /** Lengths are written to a multiple of `grain`, in metres. With 0 they are written in full. */
  constructor(
    text: string,
    readonly grain = 0,
  ) {
    this.current = text;
    if (this.tree.value === null) this.set(["linkwork"], FORMAT_VERSION);
  }

  get text(): string {
    return this.current;
  }

  /** The text as it now reads. Throws a `LinkworkError` if it does not. */
  get scene(): Scene {
    return (this.read?.text === this.current ? this.read : this.reread()).scene;
  }

  /** The file's length unit and params. */
  get scope(): Scope {
    return (this.read && !this.paramsChanged ? this.read : this.reread()).scope;
  }

  get lengthUnit(): string {
    return this.scope.lengthUnit ?? "mm";
  }

  /** A value as it is written. */
  get(path: Path): Plain | undefined {
    const tree = path.reduce<Tree | undefined>((at, key) => at && childOf(at, key), this.tree);
    return tree && plainOf(tree);
  }

  /** The names in a map, or the places in a list. */
  keys(path: Path): (string | number)[] {
    return itemsOf(this.get(path) ?? null)?.map(([key]) => key) ?? [];
  }

  /** Writes a value, or with `undefined` takes it out. */
  set(path: Path, value: Plain | undefined): void {
    if (value === undefined) this.remove(path);
    else this.change(path, setAt(this.current, path, value));
  }

  append(path: Path, value: Plain): void {
    this.set([...path, this.keys(path).length], value);
  }

  /** A section that is left empty goes too. */
  remove(path: Path): void {
    if (this.get(path) === undefined) return;
    const isLast = path.length === 2 && this.keys([path[0]]).length === 1;
    this.change(path, removeAt(this.current, isLast ? [path[0]] : path));
  }

  rename(path: Path, name: string): void {
    this.change(path, renameAt(this.current, path, name));
  }

  /** A length as the bare number that is written for it. */
  count(length: number, grain = this.grain): number {
    const rounded = grain > 0 ? Math.round(length / grain) * grain : length;
    const count = rounded / sizeOf(this.lengthUnit);
    return Math.abs(count) < 1e-11 ? 0 : tidied(count, grain > 0 ? 12 : 14);
  }

  counts([x, y]: Vector, grain = this.grain): [number, number] {
    return [this.count(x, grain), this.count(y, grain)];
  }

  /** Makes an edit in the first of several ways that leaves the scene `acceptable`, else the last. */
  attempt(ways: readonly (() => void)[], acceptable: () => boolean): void {
    const before = this.current;
    for (const way of ways) {
      this.change(["params"], before);
      way();
      if (acceptable()) return;
    }
  }

  private get tree(): Tree {
    return (this.parsed ??= parseTree(this.current));
  }

  private change(path: Path, text: string): void {
    if (text === this.current) return;
    this.current = text;
    this.parsed = undefined;
    this.paramsChanged ||= path[0] === "params" || path[0] === "units";
  }

  private reread(): NonNullable<typeof this.read> {
    const text = this.current;
    const { scope, ...scene } = resolveWith(parseScene(text), {}, (top) => ({ scope: top.scene }));
    this.paramsChanged = false;
    return (this.read = { text, scene, scope });
  }
}
