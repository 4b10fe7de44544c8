import { quickReturnForm } from "../quick-return";

export const SLOTTED_LEVER = quickReturnForm({
  id: "slotted-lever",
  name: "Slotted lever",
  title: "Crank and slotted lever quick return",
  lever: { label: "Lever", noun: "lever" },
  arm: 1,
  ramAtTip: true,
  letters: "ACBPR",
  example: { centres: "300", crank: "120", lever: "600", link: "150", speed: "60 rpm cw" },
  alongLever: 200,
});

export const WHITWORTH = quickReturnForm({
  id: "whitworth",
  name: "Whitworth",
  title: "Whitworth quick return",
  lever: { label: "Slotted bar", noun: "bar" },
  arm: -1,
  ramAtTip: false,
  letters: "DCAPR",
  example: { centres: "50", crank: "75", lever: "70", link: "220", speed: "45 rpm cw" },
  alongLever: 40,
});
