export { LinkworkLab } from "./lab";
