// Inputs that pass each limit, or that are slow for a careless reader to refuse.
import { constants, deflateRawSync } from "node:zlib";

const MB = 2 ** 20;

const lines = (count, line) => Array.from({ length: count }, (_, k) => `${line(k)}\n`).join("");

/** As many copies as fit in a file. */
const filledWith = (piece) => piece.repeat((MB - 100) / piece.length);

const linkage = (count) =>
  `ground: { A: [0, 0] }\npoints: { B: [9, 0] }\ndrivers: [{ body: L0, speed: 1 rpm }]\n` +
  `links:\n${lines(count, (k) => `  L${k}: { points: [A, B] }`)}`;

const fileOf = (text) => `linkwork: 1\n${text}`;

export const CRANK = fileOf(linkage(1));
export const EXERCISE = `${CRANK}exercise: { draw: [velocity] }`;

/** Each with what its refusal must say. */
export const SCENES = [
  ["1 MB and a byte", "".padEnd(MB + 1, "#"), "limit of 1 MB"],
  ["33 levels", `title: ${"[".repeat(32)}${"]".repeat(32)}`, "limit of 32 levels"],
  ["a million levels", filledWith("["), "limit of 32 levels"],
  ["501 bodies", linkage(501), "limit of 500"],
  ["30,000 bodies", linkage(30_000), "limit of 500"],
  ["2,001 teeth", "gears: { a: { teeth: 2001 } }", "limit of 2,000 teeth"],
  [
    "2³⁰ values by alias",
    `a0: &a0 [x]\n${lines(30, (k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}]`)}`,
    "limit of 1 MB",
  ],
  ["1 MB of bad escapes", `title: "${filledWith("\\q")}"`, "Invalid escape"],
  ["1 MB of blank lines", `${filledWith("\n")}lnks: 1`, "unknown key"],
].map(([name, text, refusal]) => ({ name, text: fileOf(text), refusal }));

export const TOO_MANY_ANSWERS = "student,v(B)\n".padEnd(20 * MB + 1, "1,1\n");

/** Only the header of a JPEG of 12,000 × 9,000 pixels. */
export const HUGE_PHOTO = Buffer.from("ffd8ffc000110823282ee0", "hex");

/** 32-bit FNV-1a. */
function checksumOf(text) {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** The fragment of a share link that would expand to 1 GB. */
export function swellingLink() {
  // A block that ends in a full flush stands alone, so it can be repeated.
  const block = deflateRawSync(Buffer.alloc(10 * MB, "#"), { finishFlush: constants.Z_FULL_FLUSH });
  const data = Buffer.concat([...Array(100).fill(block), deflateRawSync("")]).toString("base64url");
  return `#share=1&file=${data}.${checksumOf(data)}`;
}

/** An offline page that holds an exercise of 15 MB. */
export const swollenPage = () =>
  `<!doctype html>\n<linkwork-exercise>\n<script type="text/yaml">\n${"#".repeat(15 * MB)}</script>`;
