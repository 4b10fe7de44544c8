import type { QuestionForm } from "../form";
import {
  quickReturnDrafts,
  quickReturnFields,
  quickReturnLayout,
  type QuickReturn,
} from "../quick-return";

const KIND: QuickReturn = {
  title: "Whitworth quick return",
  lever: "Slotted bar",
  arm: -1,
  ramAtTip: false,
};

export const WHITWORTH: QuestionForm = {
  id: "whitworth",
  name: "Whitworth",
  joints: [
    ["D", "bar pivot"],
    ["C", "crank pivot"],
    ["A", "block"],
    ["P", "bar pin"],
    ["R", "ram"],
  ],
  example: {
    letters: "DCAPR",
    unit: "mm",
    centres: "50",
    crank: "75",
    lever: "70",
    link: "220",
    angle: "30",
    from: "right",
    angleSense: "ccw",
    speed: "45 rpm cw",
    pinSize: "radius",
    place: "above",
  },
  pointExamples: ([D, , , P, R], [E]) => [`${D}${E} 40`, `midpoint of ${P}${R}`],
  essentials: (context) => quickReturnFields(KIND, context),
  layout: quickReturnLayout,
  drafts: (read) => quickReturnDrafts(KIND, read),
};
