import { controls, theme } from "../styles";
import { accessStyles } from "./access";
import { layoutStyles } from "./layout-styles";
import { paramStyles } from "./params";
import { sliderStyles } from "./slider";
import { tableStyles } from "./table-styles";
import { tabStyles } from "./tabs";
import { transportStyles } from "./transport";

export const simStyles = [
  theme,
  controls,
  layoutStyles,
  tabStyles,
  sliderStyles,
  transportStyles,
  paramStyles,
  tableStyles,
  accessStyles,
];
