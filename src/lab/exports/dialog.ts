import { state } from "lit/decorators.js";
import { define } from "../../elements/define";
import { Dialog, type Way } from "../dialog";
import { Animation } from "./animation";
import type { Exported } from "./index";
import { Job } from "./job";
import { waysForMoment } from "./moment";
import { Spreadsheet } from "./spreadsheet";
import { Still } from "./still";
import { exportStyles } from "./styles";
import { subjectOf, type Subject } from "./subject";

/** The ways out of the lab: a drawing, a picture, a clip and a table. */
export class ExportDialog extends Dialog {
  static override styles = [Dialog.styles, exportStyles];

  @state() protected heading = "";
  @state() protected ways: readonly Way[] = [];

  private readonly job = new Job(this);

  async open(exported: Exported): Promise<void> {
    [this.heading, this.ways] = ["This scene cannot be exported", []];
    await this.attempt(() => {
      if (exported.moment) {
        this.ways = waysForMoment(this.job, exported.name, exported.moment);
        this.heading = "Export this moment";
        return;
      }
      const subject = subjectOf(exported);
      this.ways = this.waysFor(subject);
      this.heading = `Export “${subject.simulation.mechanism.scene.title ?? "Mechanism"}”`;
    });
    await this.show();
  }

  protected override leave(): void {
    this.job.cancel();
    super.leave();
  }

  private waysFor(subject: Subject): Way[] {
    const still = new Still(this, this.job, subject);
    const animation = new Animation(this, this.job, subject);
    const spreadsheet = new Spreadsheet(this, this.job, subject);
    return [
      { name: "SVG", hint: "A drawing at true scale", view: () => still.svgView() },
      { name: "PNG", hint: "For a slide or a report", view: () => still.pngView() },
      { name: "GIF", hint: "One cycle, looping", view: () => animation.view() },
      { name: "CSV", hint: "Numbers over the cycle", view: () => spreadsheet.view() },
    ];
  }
}

define("linkwork-export-dialog", ExportDialog);

export const exportDialog = new ExportDialog();
