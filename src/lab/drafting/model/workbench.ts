import type { Size } from "../../../figure/figure";
import { heightOf, widthOf } from "../../../math/box";
import { distance, type Vector } from "../../../math/vector";
import { Draft } from "../../../scene/edit/draft";
import { entriesOfKind, named, type Anchor, type Part } from "../../../scene/edit/parts";
import type { Scene } from "../../../scene/scene";
import { bodiesOf } from "../../../scene/shafts";
import { LinkworkError } from "../../../text/error";
import { capitalised } from "../../../text/words";
import { sizeOf } from "../../../units/units";
import { adviceOn, drive, likeliestDriver } from "./advice";
import { Camera } from "./camera";
import { LINK } from "./linkage-tools";
import { Sheet } from "./sheet";
import type { Board, Edit, Tool } from "./tool";
import { followScale, type Underlay } from "./underlay";

export interface Listener {
  /** Anything that is shown has changed. */
  changed(): void;
  edited(text: string, gesture: string | undefined): void;
  selected(line: number): void;
}

/** A number that is being typed on the sheet. */
export interface Prompt {
  readonly title: string;
  readonly text: string;
  readonly unit: string;
  /** In the figure. */
  readonly at: Vector;
  /** Returns whether it was taken. */
  enter(typed: string): boolean;
}

/** A sketch that is off by more than this share of the drawing might choose another assembly. */
const DRIFT = 0.12;

/** All that the editor knows. Only the text lasts: the rest is how it is being looked at. */
export class Workbench {
  sheet = new Sheet("");
  /** Why the text cannot be drawn. The sheet is then the last that could be, and is left alone. */
  unreadable: LinkworkError | undefined;
  readonly camera = new Camera();
  underlay: Underlay | undefined;

  /** With none, parts are chosen and moved. */
  tool: Tool | undefined = LINK;
  /** The places that the tool has been given so far. */
  anchors: Anchor[] = [];
  selected: Part | undefined;
  prompt: Prompt | undefined;
  /** Why the last thing that was tried was not done. */
  refusal: string | undefined;
  snaps = true;
  running = false;

  constructor(readonly listener: Listener) {}

  /** The length to which drawn sizes are rounded, in metres. */
  get step(): number {
    const unit = sizeOf(this.sheet.scene.units);
    return this.snaps ? this.camera.grid(unit) : this.camera.fine(unit, 2);
  }

  /** A fresh draft of a sheet, to edit. */
  board({ text, scene, posture } = this.sheet): Board {
    const draft = new Draft(text, this.camera.fine(sizeOf(scene.units), 0.25));
    return { ...this.restingBoard, draft, posture };
  }

  /** The sheet as it is, to measure but not to edit. */
  get restingBoard(): Board {
    const { written: draft, posture } = this.sheet;
    return { draft, posture, step: this.step, pixel: this.camera.pixel };
  }

  /** Takes a text from outside: a file that is opened, typing, or an undo. Returns whether it is news. */
  load(text: string): boolean {
    if (text === this.sheet.text && !this.unreadable) return false;
    const before = this.sheet;
    try {
      this.show(new Sheet(text));
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.unreadable = error;
    }
    this.drop();
    const { scene } = this.sheet;
    const isAnother = isUnrelated(scene, before.scene);
    if (isAnother) {
      this.selected = undefined;
      this.rewind();
      this.take(undefined);
    }
    if (isAnother && !this.underlay) this.fit();
    else this.keepInView(before);
    followScale(this, before.text);
    return true;
  }

  resize(size: Size): void {
    const { camera, sheet } = this;
    const [isFirst, wasInView] = [camera.size.width === 0, camera.shows(sheet.bounds(false))];
    camera.resize(size);
    if (isFirst && !sheet.isEmpty) this.tool = undefined;
    // A phone's keyboard comes up for a prompt, and must not drive it away.
    if (isFirst || (wasInView && !this.prompt && !camera.shows(sheet.bounds(false)))) this.fit();
  }

  /** Makes an edit, or says why not. Edits of one gesture each start again from its `base`. */
  apply(edit: Edit, gesture?: { readonly id: string; readonly base: Sheet }): boolean {
    if (this.unreadable) return false;
    this.refusal = undefined;
    try {
      const base = gesture?.base ?? this.sheet;
      const board = this.board(base);
      const part = edit(board) as Part | undefined;
      const isUntouched = board.draft.text === base.written.text;
      const sheet = isUntouched ? base : new Sheet(board.draft.text);
      const before = this.sheet.text;
      if (sheet !== this.sheet) this.show(gesture ? sheet : this.resketched(sheet));
      if (this.sheet.text !== before) this.listener.edited(this.sheet.text, gesture?.id);
      if (part) this.select(part);
      return true;
    } catch (error) {
      if (!(error instanceof LinkworkError)) throw error;
      this.refusal = capitalised(error.message);
      return false;
    } finally {
      this.listener.changed();
    }
  }

  /** An edit that was not made by hand on the sheet, and so may reach beyond it. */
  change(edit: Edit): boolean {
    const before = this.sheet;
    if (!this.apply(edit)) return false;
    this.drop();
    this.keepInView(before);
    return true;
  }

  select(part: Part | undefined): void {
    const entry = part && named(entriesOfKind(this.sheet.scene, part.kind), part.name);
    this.selected = entry && part;
    if (entry) this.listener.selected(entry.line);
    this.listener.changed();
  }

  /** Parts are drawn in the file's pose. */
  take(tool: Tool | undefined): void {
    this.tool = tool;
    if (tool) this.rewind();
    this.drop();
  }

  /** Lets go of whatever was begun. */
  drop(): void {
    this.anchors = [];
    this.prompt = this.refusal = undefined;
    this.listener.changed();
  }

  /** A chain that lacks only its one driver is given that. Any other says what it lacks. */
  run(): void {
    if (this.unreadable) return;
    const { mobility, scene, rough } = this.sheet;
    const lacksOne = rough?.closed === true && mobility === 1 && scene.drivers.length === 0;
    const body = lacksOne ? likeliestDriver(this.sheet) : undefined;
    if (body !== undefined) this.apply(drive(body).edit);
    if (!this.sheet.simulation) {
      this.drop();
      this.refusal = adviceOn(this.sheet)[0].text;
      return;
    }
    this.take(undefined);
    this.running = true;
    if (!this.camera.shows(this.sheet.bounds(true))) this.fit();
  }

  /** Stops at a round value of the driver, which by default is the one that it has reached. */
  pause(travel = this.sheet.simulation?.pose.travel ?? 0): void {
    const { simulation } = this.sheet;
    this.running = false;
    simulation?.moveTo(travel === 0 ? 0 : simulation.timeline.snap(travel));
    if (travel !== 0) this.tool = undefined;
    this.listener.changed();
  }

  rewind(): void {
    this.pause(0);
  }

  fit(): void {
    if (this.camera.size.width === 0) return;
    if (this.underlay && this.sheet.isEmpty) this.camera.fit(this.underlay.box, 12);
    else this.camera.fit(this.sheet.bounds(true));
    this.look();
  }

  zoom(factor: number, about = this.camera.middle): void {
    this.camera.zoom(factor, about, sizeOfSheet(this.sheet));
    this.look();
  }

  pan(by: Vector): void {
    this.camera.pan(by);
    this.look();
  }

  private look(): void {
    this.prompt = undefined;
    this.listener.changed();
  }

  /** A drawing that was wholly in view stays so. One that was being looked at closely is left. */
  private keepInView(before: Sheet): void {
    const isInView = (sheet: Sheet): boolean => this.camera.shows(sheet.bounds(false));
    if (!this.underlay && isInView(before) && !isInView(this.sheet)) this.fit();
  }

  private show(sheet: Sheet): void {
    const before = this.sheet;
    if (before.simulation && before.isAway) sheet.simulation?.continueFrom(before.simulation);
    this.sheet = sheet;
    this.unreadable = undefined;
    this.running &&= sheet.simulation !== undefined;
    const { selected } = this;
    if (selected && !named(entriesOfKind(sheet.scene, selected.kind), selected.name)) {
      this.selected = undefined;
    }
  }

  /** A typed size moves the joints. The sketch follows them, so the next one finds the same assembly. */
  private resketched(sheet: Sheet): Sheet {
    const { scene, posture, rough } = sheet;
    const hasDrifted = scene.points.some(
      (point) =>
        point.kind === "sketched" &&
        distance(point.at, posture.place(point.name)) > DRIFT * sizeOfSheet(sheet),
    );
    if (!hasDrifted || rough?.closed === false) return sheet;
    const { draft } = this.board(sheet);
    sheet.sketchInto(draft, posture);
    return new Sheet(draft.text);
  }
}

/** Whether a scene is another drawing, and not this one a step on or back. */
function isUnrelated(scene: Scene, before: Scene): boolean {
  const bodies = bodiesOf(scene);
  const kept = bodies.filter(({ name }) => named(bodiesOf(before), name));
  return bodies.length > 1 && kept.length < bodies.length / 2;
}

function sizeOfSheet(sheet: Sheet): number {
  const box = sheet.bounds(false);
  return Math.max(widthOf(box), heightOf(box), 0);
}
