// Other simulators' files, with joints of any kind between any links.
import fc from "fast-check";
import { joint, link, mec2, pmksPlus } from "../../formats/imports/samples";

const place = fc.integer({ min: -3, max: 3 });
const name = fc.constantFrom("ground", "a", "b", "c");
const row = fc
  .tuple(name, name, fc.constantFrom("R", "R", "R", "P", "RP"), place, place, fc.nat(179))
  .map((words) => words.join(","));
const pmks = fc.array(row, { maxLength: 4 }).map((rows) => ["0,a,R,0,0", ...rows].join("|"));

const slot = fc.constantFrom([], [], [], ["AB", "A", "B"], ["CD", "C", "D"]);
const joints = fc.array(fc.tuple(place, place, fc.nat(15), slot), { minLength: 4, maxLength: 4 });
const plus = fc.tuple(joints, fc.subarray(["AB", "BC", "CD", "ABD"])).map(([each, ids]) =>
  pmksPlus(
    each.map(([x, y, flags, more], i) => joint("ABCD"[i], x, y, flags, 0, ...more)),
    ids.map((id) => link(id)),
  ),
);

const type = fc.constantFrom("const", "const", "free", "drive");
const rule = fc.record({ type, w0: place, r0: place }, { requiredKeys: ["type"] });
const follows = fc.constantFrom({}, { type: "const", ref: "0" }, { type: "const", ref: "1" });
const ends = fc.shuffledSubarray([..."ABCD"], { minLength: 2, maxLength: 2 });
const mec = fc.array(fc.tuple(ends, rule, fc.oneof(rule, follows)), { maxLength: 4 }).map((all) =>
  mec2(
    { A: [0, 0, true], B: [0, 1], C: [4, 4], D: [4, 0, true] },
    all.map(([[p1, p2], len, ori], i) => ({ id: i, p1, p2, len, ori })),
  ),
);

const pyslvsJoint = fc
  .tuple(fc.constantFrom("R", "R", "R", "P,A[30]", "RP,A[0]"), place, place, name, name)
  .map(([kind, x, y, ...links]) => `J[${kind},P[${x},${y}],L[${links}]]`);
const pyslvs = fc
  .array(pyslvsJoint, { maxLength: 4 })
  .map((all) => `M[${["J[R,P[0,0],L[ground,a]]", ...all]}]`);

export const foreignFiles = fc.oneof(pmks, plus, mec, pyslvs);
