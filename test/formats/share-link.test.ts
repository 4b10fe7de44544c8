import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readShareLink, writeShareLink } from "../../src/formats/share-link";

const TEXT = "linkwork: 1\ntitle: Crank – 90° & ω\n";

/** A link made from the format's description alone, with Node's own deflate. */
function linkHolding(bytes: Buffer): string {
  const packed = deflateRawSync(bytes).toString("base64url");
  let hash = 0x811c9dc5n;
  for (const byte of Buffer.from(packed)) hash = ((hash ^ BigInt(byte)) * 0x01000193n) % 2n ** 32n;
  return `#share=1&file=${packed}.${hash.toString(16).padStart(8, "0")}`;
}

describe("a share link", () => {
  it("gives back any file and view", () => {
    const text = fc.string({ unit: "binary" });
    const shared = fc.record(
      { text, at: text, set: text, show: text, tab: text, mode: text },
      { requiredKeys: ["text"] },
    );
    fc.assert(
      fc.property(shared, (each) => {
        expect(readShareLink(`https://example.org/?a=b${writeShareLink(each)}`)).toEqual(each);
      }),
    );
  });

  it("of the first version still opens", () => {
    expect(
      readShareLink(
        "#share=1&at=30&set=crank=45&file=y8nMyy7PL8q2UjDkKsksyUm1UnAuSszLVnjUMFnB0uDQBgU1hfOdXAA.a7ee0acc",
      ),
    ).toEqual({ text: TEXT, at: "30", set: "crank=45" });
  });

  it("opens with the full stop of the sentence that it ends", () => {
    expect(readShareLink(`${linkHolding(Buffer.from(TEXT))}).`)).toEqual({ text: TEXT });
  });

  it("is known to be cut short, wherever that was", () => {
    const link = writeShareLink({ text: TEXT, at: "30" });
    for (let end = "#share=".length; end < link.length; end++)
      expect(() => readShareLink(link.slice(0, end))).toThrow("cut short");
  });

  it("is known to have lost its middle, or not to hold text", () => {
    const link = writeShareLink({ text: TEXT });
    expect(() => readShareLink(link.slice(0, 20) + link.slice(24))).toThrow("damaged");
    expect(() => readShareLink(linkHolding(Buffer.from([0xff, 0xfe])))).toThrow("damaged");
  });

  it("from a later release says so", () => {
    expect(() => readShareLink("#share=2&anything")).toThrow("newer Linkwork");
  });

  it("holds 1 MB and no more", () => {
    expect(readShareLink(linkHolding(Buffer.alloc(2 ** 20, "a")))?.text).toHaveLength(2 ** 20);
    for (const size of [2 ** 20 + 1, 2 ** 25])
      expect(() => readShareLink(linkHolding(Buffer.alloc(size, "a")))).toThrow("1 MB");
    expect(() => writeShareLink({ text: "é".repeat(2 ** 19 + 1) })).toThrow("1 MB");
  });

  it.each(["", "#scene=engine", "#share", "#share=twitter"])("is not seen in %j", (fragment) => {
    expect(readShareLink(fragment)).toBeUndefined();
  });
});
