import { inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { savedWork } from "../../src/elements/exercise/saved";
import { workIn } from "../../src/elements/exercise/work";
import { readProgress } from "../../src/elements/scorm/progress";
import { admit, readHeader } from "../../src/figure/board/photo/header";
import { entryOf } from "../../src/formats/pack/entry";
import { packedPage } from "../../src/formats/pack/page";
import { exerciseInPage } from "../../src/formats/pack/unpack";
import { findSubmission } from "../../src/formats/answer-string";
import { checksumOf, deflated } from "../../src/formats/packing";
import { readShareLink } from "../../src/formats/share-link";
import { readExercise } from "../../src/grading/exercise";
import { readAddress } from "../../src/lab/address";
import { Cabinet } from "../../src/lab/editor/cabinet";
import { Desk } from "../../src/lab/editor/desk";
import { notesOn } from "../../src/lab/experiments/notebook";
import { storageOf, stored, STORED_ITEMS, STUDENT } from "../stored/files";
import { fuzz, soundData, soundText } from "./support/campaign";
import { damaged, oneOf, swollen } from "./support/damage";
import { useAnswers } from "./support/uses";
import { altered } from "./support/values";

const exercise = readExercise(stored("exercise.yaml"));
const link = fc.constant(stored("share-link.txt"));
const answer = stored("answer-string.txt").trim();

/** Damage under a right checksum, which therefore reaches the inflater and what follows it. */
const sealed = (data: string): string => `${data}.${checksumOf(data)}`;

const scenes = fc.constant(stored("scene.yaml"));
const packings = fc.oneof(damaged(scenes).map(deflated), damaged(scenes.map(deflated)));

fuzz("share links", {
  inputs: fc.oneof(
    damaged(link),
    packings.map((data) => `#share=1&set=crank=45&file=${sealed(data)}`),
  ),
  count: 50,
  accepted: 0.05,
  examine(text) {
    soundData(readAddress(text.slice(text.indexOf("#"))));
    const shared = readShareLink(text);
    if (shared) soundData(entryOf(shared));
    return shared !== undefined;
  },
});

const answerHolding = (data: string): string =>
  `LW1.${sealed(data.replace(/[Z_-]/g, (mark) => `Z${"Z-_".indexOf(mark)}`))}`;

const base64 = answer.split(".")[1].replace(/Z(\d)/g, (_, k) => "Z-_"[k]);
const json = inflateRawSync(Buffer.from(base64, "base64url")).toString();

fuzz("answer strings", {
  inputs: fc.oneof(
    damaged(fc.constant(answer)),
    damaged(fc.constant(base64)).map(answerHolding),
    damaged(fc.constant(json)).map(deflated).map(answerHolding),
    altered(JSON.parse(json)).map(deflated).map(answerHolding),
  ),
  count: 100,
  accepted: 0.1,
  examine(text) {
    soundData(readProgress(`writer;${exercise.fingerprint}:0.5:${text}`));
    useAnswers(exercise, `student,answer\n${STUDENT},${text}`);
    const submission = findSubmission(text);
    if (submission) soundData(workIn(submission).sketches);
    return submission !== undefined;
  },
});

afterEach(() => void vi.unstubAllGlobals());

const items = Object.entries(STORED_ITEMS).filter(([, value]) => /^[[{]/.test(value));

fuzz("browser saves", {
  inputs: fc.oneof(
    ...items.map(([key, value]) =>
      fc.tuple(fc.constant(key), fc.oneof(damaged(fc.constant(value)), altered(JSON.parse(value)))),
    ),
  ),
  count: 150,
  accepted: 0.99,
  examine([key, value]) {
    const storage = storageOf({ [key]: value });
    vi.stubGlobal("localStorage", storage);
    const desk = new Desk(new Cabinet());
    desk.follow(undefined);
    soundData([savedWork(exercise, STUDENT).sketches, notesOn("four-bar"), desk.cabinet.list()]);
    // Even what cannot be opened must stay as it was.
    expect(storage.getItem(key)).toBe(value);
    desk.undo();
    desk.redo();
    soundText(desk.drawing.text);
  },
});

it("passes over a saved reading at an infinite value, which a long run found", () => {
  const saved = '{"student":"","readings":[{"at":1e999,"params":[]}],"answers":[]}';
  vi.stubGlobal("localStorage", storageOf({ "linkwork.notes.four-bar": saved }));
  expect(notesOn("four-bar").readings).toEqual([]);
});

it("opens a drawing whose history holds an infinite place, which a long run found", () => {
  const saved = '{"version":1,"text":"a","steps":[{"from":1e999,"removed":"","inserted":""}]}';
  vi.stubGlobal("localStorage", storageOf({ "linkwork.drawing.a": saved }));
  expect(new Cabinet().list()).toMatchObject([{ save: { text: "a", steps: [] } }]);
});

const entries = [entryOf({ text: stored("exercise.yaml") })];
const page = fc.constant(packedPage({ entries }, { script: "", licences: "" }));

fuzz("packed pages", {
  inputs: fc.oneof({ weight: 9, arbitrary: damaged(page) }, swollen(page, 100_000)),
  count: 25,
  accepted: 0.25,
  examine: (text) => soundText(exerciseInPage(text)),
});

const SIGNATURES = oneOf(
  "\xff\xd8\xff \xff\xd8\xff\xc0 \x89PNG GIF8 RIFF....WEBPVP8X RIFF....WEBPVP8L ....ftypheic\0\0\0\x14ispe BM....\0\0\0\0",
);

fuzz("photos", {
  inputs: fc
    .tuple(SIGNATURES, fc.uint8Array({ maxLength: 60, size: "max" }))
    .map(([start, rest]) => Buffer.concat([Buffer.from(start, "latin1"), rest])),
  count: 150,
  accepted: 0.01,
  examine: (bytes) => admit("photo", readHeader(bytes)),
});
