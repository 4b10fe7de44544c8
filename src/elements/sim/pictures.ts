import type { ReactiveControllerHost } from "lit";
import { defaultUnits } from "../../analysis/display-units";
import { polygonKindOf } from "../../figure/diagrams";
import { drawSheet } from "../../figure/sheet";
import type { StudyContext, Substitute } from "../studies/study";
import type { Figures, Picture } from "./figures";
import type { Player } from "./player";
import type { Reader } from "./reader";
import { isStudy, switchesIn, tabsIn, type Tab } from "./show";
import type { Simulation } from "./simulation";
import { Studies } from "./studies";

type Host = ReactiveControllerHost & {
  paused: boolean;
  show: string | undefined;
  tab: string | undefined;
};

/** Works out what a frame shows from the host's attributes and the reader's choices. */
export class Pictures {
  readonly studies: Studies;
  latest: Picture | undefined;

  constructor(
    private readonly host: Host,
    private readonly reader: Reader,
    private readonly player: Player,
    private readonly figures: Figures,
  ) {
    this.studies = new Studies(host);
  }

  of(original: Simulation): Picture & { tabs: Tab[] } {
    const { host } = this;
    const { fit, held, highlighted, concealed, exaggeration } = this.reader.now;
    const simulation = this.studies.inPlaceOf(original);
    const { mechanism } = simulation;
    const switches = switchesIn(host.show);
    const tabs = tabsIn(host.show, mechanism);
    const tab = tabs.find(({ name }) => name === host.tab) ?? tabs.at(0);
    const diagram = tab && !isStudy(tab) ? tab : undefined;
    const still = host.paused && !held;
    const picture = {
      simulation,
      switches,
      tabs,
      tab,
      study: tab && isStudy(tab) ? this.studies.open(tab) : undefined,
      subject: Math.min(this.reader.now.subject, (diagram?.subjects(mechanism).length ?? 1) - 1),
      overlay: diagram && switches.has("overlay") ? polygonKindOf(diagram) : undefined,
      units: { ...defaultUnits(mechanism.scene), ...this.reader.now.units },
      extras: {
        fit: still ? fit : "cycle",
        measured: still && !concealed,
        concealed,
        highlighted,
      } as const,
      exaggeration,
    };
    if (typeof picture.study === "object")
      picture.study.context = this.contextOf(picture, original);
    return (this.latest = picture);
  }

  /** The pose and its polygons, as an SVG document. */
  sheetOf(original: Simulation): string {
    const { simulation, switches, tabs, tab, units } = this.of(original);
    const { mechanism, pose } = simulation;
    const diagrams = [...tabs.filter((each) => !isStudy(each)).slice(0, 2), ...(tab ? [tab] : [])];
    const show = [...switches, ...diagrams.map(({ name }) => name)];
    return drawSheet(mechanism, mechanism.poseAt(pose.travel), { show, units });
  }

  substitute(original: Simulation, substitute: Substitute | undefined): void {
    this.studies.substitute(original, substitute);
    this.reader.choose({ highlighted: undefined });
  }

  /** Page Down and Page Up step the study in front, or else open the construction. */
  turnPage(way: 1 | -1): void {
    const study = this.latest?.study;
    if (typeof study === "object" && study.turnPage) study.turnPage(way);
    else this.host.tab = "steps";
  }

  private contextOf({ simulation, units }: Picture, original: Simulation): StudyContext {
    const { host, reader, player } = this;
    const { highlighted, presenting, concealed } = reader.now;
    return {
      simulation,
      original,
      units,
      highlighted,
      presenting,
      concealed,
      paused: host.paused,
      palette: this.figures.theme.palette,
      highlight: (body) => {
        reader.choose({ highlighted: body });
      },
      pause: () => {
        player.pause();
      },
      goTo: (travel, held) => {
        player.goTo(travel, held);
      },
      substitute: (substitute) => {
        this.substitute(original, substitute);
      },
      redraw: () => {
        host.requestUpdate();
      },
    };
  }
}
