// All that printing needs, so that it can be fetched in one piece when it is first wanted.
export { readExercise } from "../../grading/exercise";
export { decodeClassFile, MOST_CLASS_BYTES } from "../answers/decode";
export { readRoster } from "../answers/roster";
export { setFor } from "./class";
export { markersKey } from "./key";
export { QuestionSheets } from "./questions";
