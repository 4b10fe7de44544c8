import { describe, expect, it } from "vitest";
import { csvHeading, csvRow } from "../../src/formats/csv";

describe("a CSV row", () => {
  it("keeps every digit and the sign of a number", () => {
    expect(csvRow([0.1 + 0.2, -5, 1e-7, -0])).toBe("0.30000000000000004,-5,1e-7,0\n");
  });

  it("leaves a cell empty where there is no finite value", () => {
    expect(csvRow([null, NaN, Infinity, 1])).toBe(",,,1\n");
  });

  it("quotes only the text that needs it", () => {
    expect(csvRow(["v(C)", "a,b", 'say "so"', "two\nlines", " padded"])).toBe(
      'v(C),"a,b","say ""so""","two\nlines"," padded"\n',
    );
  });

  it.each(["=1+1", "+1", "-1", "@SUM(A1)"])("keeps %s as text", (formula) => {
    expect(csvRow([formula])).toBe(`'${formula}\n`);
  });

  it("keeps a formula as text after spaces, a tab or a semicolon", () => {
    expect(csvRow([" =1", "\t=1", "a;=1", "a=1"])).toBe(`' =1,"\t'=1","a;'=1",a=1\n`);
  });
});

describe("a CSV heading", () => {
  it("has its unit in brackets, in ASCII", () => {
    expect(csvHeading("v(C)", "m/s")).toBe("v(C) [m/s]");
    expect(csvHeading("a(C)", "m/s²")).toBe("a(C) [m/s^2]");
  });

  it("has no brackets for a plain number", () => {
    expect(csvHeading("timeRatio(ram)", "")).toBe("timeRatio(ram)");
  });
});
