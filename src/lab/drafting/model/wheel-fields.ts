import { TURN } from "../../../math/angle";
import { add, distance, polar } from "../../../math/vector";
import { moveWheel, setModule, setTeeth } from "../../../scene/edit/meshing";
import { named, type Posture } from "../../../scene/edit/parts";
import { MODULE, NUMBER } from "../../../scene/edit/quantities";
import { GROUND } from "../../../scene/scene";
import type { Field, Spot } from "./field";
import { across, along, type Maker } from "./field-maker";

export function wheelFields(make: Maker): Field[] {
  const { name, sheet } = make;
  const [pulley, gear] = [named(sheet.scene.pulleys, name), named(sheet.scene.gears, name)];
  const wheel = sheet.posture.wheels.get(name);
  const cut = wheel?.cut ?? sheet.simulation?.mechanism.train.gears.get(name);
  const spot = ({ wheels }: Posture): Spot => {
    const { centre, radius } = wheels.get(name)!;
    return {
      at: add(centre, polar(gear?.internal ? 1.1 * radius : radius, TURN / 4)),
      towards: TURN / 4,
    };
  };
  const fields: Field[] = [];
  if (pulley?.teeth !== undefined) {
    fields.push(make.field("Teeth", NUMBER, pulley.teeth, { path: ["pulleys", name, "teeth"] }));
  } else if (pulley && typeof pulley.steps !== "object") {
    const path = ["pulleys", name, "diameter"];
    const caption = (amount: string): string => `${name} ⌀ ${amount}`;
    fields.push(make.length("Diameter", pulley.diameter!, { path, spot, caption }));
  } else if (gear && cut) {
    fields.push(
      make.field("Teeth", NUMBER, cut.teeth, {
        path: ["gears", name, "teeth"],
        write: (board, teeth) => setTeeth(board, name, teeth),
        ...(wheel && ["spur", "helical"].includes(gear.kind) && { spot }),
        caption: (amount) => `${name}: ${amount} teeth`,
      }),
      make.field("Module", MODULE, cut.module, {
        write: (board, module) => setModule(board, name, module),
      }),
    );
    if (gear.carrier !== undefined) {
      fields.push(make.field("Planets", NUMBER, gear.count, { path: ["gears", name, "count"] }));
    }
  }
  if (wheel?.carrier !== GROUND) return fields;
  return [...fields, ...make.handle(wheel.centre, (board, to) => moveWheel(board, name, to))];
}

export function beltFields(make: Maker): Field[] {
  const { scene, posture } = make.sheet;
  const { name, over, slip, pitch, capstan } = named(scene.belts, make.name)!;
  const slips = pitch === undefined && !capstan;
  const loss = make.field("Slip", { kind: "ratio", unit: "%" }, slip, {
    path: ["belts", name, "slip"],
  });
  if (over.length !== 2) return slips ? [loss] : [];
  const [from, to] = over.map((pulley) => posture.frame(pulley).origin);
  const centres = make.length("Centres", distance(from, to), {
    write: (board, length) => moveWheel(board, over[1], along(from, to, length)),
    spot: () => across(from, to),
  });
  return slips ? [centres, loss] : [centres];
}
