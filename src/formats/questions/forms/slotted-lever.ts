import type { QuestionForm } from "../form";
import {
  quickReturnDrafts,
  quickReturnFields,
  quickReturnLayout,
  type QuickReturn,
} from "../quick-return";

const KIND: QuickReturn = {
  title: "Crank and slotted lever quick return",
  lever: "Lever",
  arm: 1,
  ramAtTip: true,
};

export const SLOTTED_LEVER: QuestionForm = {
  id: "slotted-lever",
  name: "Slotted lever",
  joints: [
    ["A", "lever pivot"],
    ["C", "crank pivot"],
    ["B", "block"],
    ["P", "lever pin"],
    ["R", "ram"],
  ],
  example: {
    letters: "ACBPR",
    unit: "mm",
    centres: "300",
    crank: "120",
    lever: "600",
    link: "150",
    angle: "30",
    from: "right",
    angleSense: "ccw",
    speed: "60 rpm cw",
    pinSize: "radius",
    place: "above",
  },
  pointExamples: ([A, , , P, R], [E]) => [`${A}${E} 200`, `midpoint of ${P}${R}`],
  essentials: (context) => quickReturnFields(KIND, context),
  layout: quickReturnLayout,
  drafts: (read) => quickReturnDrafts(KIND, read),
};
