import { Camera } from "../../figure/board/camera";
import { drawGhost, type Ghost } from "../../figure/board/draw/ghost";
import { drawPaper } from "../../figure/board/draw/paper";
import { Plate } from "../../figure/board/draw/plate";
import { drawWork, placesIn, type Work } from "../../figure/board/draw/sheet";
import type { Picture } from "../../figure/board/photo/picture";
import { lines, type Size } from "../../figure/figure";
import { PAPER } from "../../figure/palette";
import { figureNodes } from "../../figure/svg";
import { add, type Vector } from "../../math/vector";
import { createSvg, patchSvg } from "../../render/svg-dom";
import { cssPalette } from "../styles";
import { Backdrop } from "./backdrop";

const ARMS: readonly Vector[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** All that the sheet shows at one moment. */
export interface Sight {
  /** There is none while a photo's corners are being marked. */
  readonly work: Work | undefined;
  readonly picture: Picture | undefined;
  readonly ghosts: readonly Ghost[];
  /** Places that the view should widen to hold, when they are new. */
  readonly wanted: readonly Vector[];
  readonly cursor: Vector | undefined;
  /** The place under the loupe. */
  readonly magnified: Vector | undefined;
}

const differ = (first: readonly unknown[], second: readonly unknown[]): boolean =>
  first.length !== second.length || first.some((each, k) => each !== second[k]);

/** The sheet in the page: a photograph if there is one, the drawing over it, and the view of both. */
export class SheetSurface {
  readonly element = Object.assign(document.createElement("div"), { className: "paper" });
  readonly camera = new Camera();

  private readonly backdrop = new Backdrop();
  private readonly drawing = createSvg({ tag: "svg", attributes: { "aria-hidden": "true" } });
  private readonly pointing = createSvg({ tag: "svg", attributes: { "aria-hidden": "true" } });
  private sight: Sight | undefined;
  private occasion: readonly unknown[] = [];
  private drawn: readonly unknown[] = [];
  private judged = false;
  private cardHeight = 0;
  private seen = new Set<string>();

  constructor() {
    this.element.append(this.backdrop.canvas, this.drawing, this.pointing, this.backdrop.loupe);
  }

  /** Frames the whole drawing, or the whole photograph. */
  fit(roomy: boolean): void {
    const { work, picture } = this.sight ?? {};
    if (picture && !work?.marking) this.camera.fill(picture.box);
    else this.camera.fit(work ? placesIn(work) : [], roomy);
  }

  /** Has the view framed afresh when it is next shown. */
  forget(): void {
    this.occasion = [];
  }

  /** `card` is the size of what covers the top right corner. */
  show(sight: Sight, card: Size): void {
    const { camera } = this;
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width < 40 || height < 40) return;
    if (width !== camera.size.width || height !== camera.size.height)
      camera.size = { width, height };
    [this.sight, camera.card] = [sight, card];
    this.frame(sight);

    const { work, picture, ghosts, cursor, magnified } = sight;
    const { viewport, size } = camera;
    // Paper is white in any theme.
    const palette = picture ? PAPER : cssPalette;
    this.backdrop.show(picture, viewport, size, magnified);
    const drawn = [
      viewport,
      size,
      card.height,
      picture,
      ...(Object.values(work ?? {}) as unknown[]),
    ];
    if (differ(drawn, this.drawn)) {
      const plate = new Plate(size, viewport);
      plate.cover(card);
      if (!picture) drawPaper(plate);
      if (work) drawWork(plate, work);
      patchSvg(this.drawing, figureNodes(plate.figure, palette));
      this.drawn = drawn;
    }
    const plate = new Plate(size, viewport);
    for (const ghost of ghosts) drawGhost(plate, ghost);
    if (cursor) {
      const hairs = ARMS.map(([x, y]) =>
        [5, 20].map((r) => add(plate.pixel(cursor), [r * x, r * y])),
      );
      plate.add(
        lines(hairs, { stroke: "card", width: 4 }),
        lines(hairs, { stroke: "text", width: 1.5 }),
      );
    }
    patchSvg(this.pointing, figureNodes(plate.figure, palette));
  }

  /** Feedback reframes the sheet. While a student draws, it moves only to keep new things in sight. */
  private frame({ work, picture, wanted }: Sight): void {
    const { camera } = this;
    const places = work ? placesIn(work) : [];
    const judged = work !== undefined && (!work.working || work.showTrue === true);
    const occasion = [camera.size, picture, work?.brief, work?.showTrue];
    // A new card may have come down on anything.
    const carded = camera.card.height > this.cardHeight;
    const fresh = [...places, ...wanted].filter((place) => carded || !this.seen.has(place.join()));
    if ((judged && !this.judged) || differ(occasion, this.occasion)) this.fit(!judged);
    else if (fresh.length > 0) camera.reveal(fresh, places);
    [this.occasion, this.judged, this.cardHeight] = [occasion, judged, camera.card.height];
    this.seen = new Set([...places, ...wanted].map((place) => place.join()));
  }
}
