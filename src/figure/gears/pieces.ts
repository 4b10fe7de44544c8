import { clamp } from "../../math/numbers";
import type { Mechanism } from "../../mechanism/mechanism";
import { bodyColours } from "../colours";
import { armOf } from "./arm";
import { assemblyOf, type Member } from "./assembly";
import type { GearStyle, Piece } from "./piece";
import { rackOf } from "./rack";
import { ringOf, wheelOf } from "./wheel";

export function styleOf(mechanism: Mechanism, scale: number, extent: number): GearStyle {
  return {
    scale,
    colours: bodyColours(mechanism),
    outline: extent < 200 ? 1 : extent < 360 ? 1.5 : 1.75,
    toothLine: extent < 200 ? 0.7 : extent < 360 ? 1 : 1.2,
    pin: clamp(0.018 * extent, 2, 8.5),
  };
}

/** Everything that the layer draws, from the back to the front. */
export function piecesOf(mechanism: Mechanism, style: GearStyle): Piece[] {
  const { train, scene } = mechanism;
  const { members, actions } = assemblyOf(mechanism);
  const carrierOf = (name: string): string | undefined => train.mounts.get(name)?.carrier;

  const gears = members.flatMap((member): Piece[] => {
    if (member.form.toothing === "internal") return [ringOf(member, style)];
    if (member.form.toothing === "rack") {
      const action = actions.find(({ mate }) => mate === member.form);
      const pinion = members.find(({ form }) => form === action?.pinion);
      return rackOf(mechanism, member, pinion, style);
    }
    const arm = scene.arms.find(({ name }) => name === carrierOf(member.name));
    return [wheelOf(member, style, arm && style.colours[mechanism.bodyNamed(arm.name)])];
  });
  const arms = scene.arms.flatMap(({ name }) => {
    const carried = (gear: Pick<Member, "name">): boolean => carrierOf(gear.name) === name;
    const bevelled = [...train.gears.values()].some(
      (gear) => gear.kind === "bevel" && carried(gear),
    );
    return bevelled ? [] : [armOf(mechanism, name, members.filter(carried), style)];
  });
  return [...gears, ...arms].sort((a, b) => a.depth - b.depth);
}
