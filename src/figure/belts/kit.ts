import { captionsOf, type Caption } from "../../analysis/captions";
import type { BeltRun } from "../../belts/belt";
import { clamp } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import { shaftsOf, type Shaft } from "../../scene/shafts";
import { bodyColours } from "../colours";
import type { LayerSetting } from "../layer";
import type { Colour } from "../palette";
import type { Texture } from "./strand";

/** What every belt in one figure is drawn with. Sizes are in pixels. */
export class BeltKit {
  readonly mechanism: Mechanism;
  /** Whether the scene has nothing but belts and pulleys, so that there is room for second views. */
  readonly alone: boolean;
  /** Whether the figure is about one belt, and so shows its tensions and creep. */
  readonly closeUp: boolean;
  readonly small: boolean;
  /** Whether it has too many pulleys for its size to say more of each than its name. */
  readonly crowded: boolean;
  readonly outline: number;
  /** The depth of the tension band. */
  readonly band: number;
  private readonly colours: readonly Colour[];
  private readonly captions: readonly Caption[];
  private readonly shafts: ReadonlyMap<string, Shaft>;

  constructor(readonly setting: LayerSetting) {
    const { mechanism } = setting.overview;
    const { scene, belts } = mechanism;
    this.mechanism = mechanism;
    this.alone = mechanism.movingBodies.length === scene.pulleys.length;
    this.closeUp =
      this.alone &&
      setting.detail !== "thumbnail" &&
      !setting.released &&
      belts.length === 1 &&
      !belts[0].path.belt.quarterTurn;
    this.small = setting.extent < 400;
    this.crowded = this.small && scene.pulleys.length > 4;
    this.outline = setting.extent < 200 ? 1.1 : this.small ? 1.5 : 1.75;
    this.band = clamp(0.06 * setting.extent, 6, 46);
    this.colours = bodyColours(mechanism);
    this.captions = captionsOf(mechanism);
    this.shafts = shaftsOf(scene);
  }

  colourOf(pulley: string): Colour {
    return this.colours[this.mechanism.bodyNamed(pulley)];
  }

  captionOf(pulley: string): string {
    return this.captions[this.mechanism.bodyNamed(pulley)].text;
  }

  /** The other bodies on a pulley's shaft. */
  matesOf(pulley: string): string[] {
    return this.shafts.get(pulley)!.members.filter((name) => name !== pulley);
  }

  /** A belt is drawn thick enough to carry marks, however thin it is. */
  thicknessOf({ path: { belt, contacts } }: BeltRun): number {
    const { scale, extent } = this.setting;
    if (belt.pitch !== undefined && this.showsTeeth(belt.pitch)) {
      return belt.pitch * scale * (belt.kind === "chain" ? 0.72 : 0.44);
    }
    const usual = clamp(
      (this.alone ? 0.0125 : 0.008) * extent + Math.min(2.5, extent / 60),
      1.5,
      12,
    );
    const smallest = Math.min(...contacts.map(({ pitchRadius }) => pitchRadius)) * scale;
    return Math.max(1.5, Math.min(Math.max(usual, (belt.thickness ?? 0) * scale), 0.4 * smallest));
  }

  textureOf({ path: { belt } }: BeltRun): Texture {
    if (belt.pitch !== undefined && this.showsTeeth(belt.pitch)) {
      return belt.kind === "chain" ? "links" : "teeth";
    }
    return belt.kind === "rope" ? "lay" : "ticks";
  }

  private showsTeeth(pitch: number): boolean {
    return pitch * this.setting.scale >= 3;
  }
}
