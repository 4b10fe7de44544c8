import { nothing } from "lit";
import { fileNameOf, type Sourced } from "../source";
import type { Figures } from "./figures";
import type { Loader } from "./loader";
import type { Pictures } from "./pictures";
import type { Player } from "./player";
import type { Presenter } from "./presenter";
import type { Reader } from "./reader";
import { faultsIn, toggled } from "./show";
import { readUnits } from "./unit-choices";
import { refusalView, simulationView } from "./view";

type Host = Sourced & Record<"set" | "show" | "tab" | "units", string | undefined>;

interface Workings {
  readonly loader: Loader;
  readonly figures: Figures;
  readonly reader: Reader;
  readonly player: Player;
  readonly presenter: Presenter;
  readonly pictures: Pictures;
}

/** What the element holds: a driven mechanism, a free one, or the reason why there is neither. */
export function pageOf(host: Host, workings: Workings): unknown {
  const { loader, figures, reader, player, presenter, pictures } = workings;
  const { error, free, simulation: original } = loader;
  if (free?.simulation) return free.view();
  if (!original) return error ? refusalView(error.locatedIn(fileNameOf(host))) : nothing;

  const picture = pictures.of(original);
  const { simulation } = picture;
  const restore = (): void => pictures.substitute(original, undefined);
  return simulationView({
    ...picture,
    figures,
    reader,
    presenter,
    transport: player.transport(simulation),
    params: loader.params,
    alert: loader.alert ?? player.unreached?.message,
    notes: [
      ...simulation.mechanism.warnings,
      ...faultsIn(host.show),
      ...readUnits(host.units).faults,
    ],
    toggle: (name) => (host.show = toggled(host.show, name)),
    chooseTab: (name) => (host.tab = name),
    changeParam: (name, value) => {
      player.unreached = undefined;
      host.set = loader.settingsWith(name, value);
    },
    release: () => void loader.release(),
    restore: simulation === original ? undefined : restore,
  });
}
