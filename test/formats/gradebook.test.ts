import { describe, expect, it } from "vitest";
import { fillGradebook, newColumn, scoresThatCount } from "../../src/formats/gradebook/fill";
import { columnCalled, readGradebook } from "../../src/formats/gradebook/read";
import { CANVAS, marked, varied } from "./answers/support";

const scoresOf = (scores) =>
  Object.entries(scores).map(([id, score], k) => ({
    script: { student: { id, aliases: [] }, line: k + 2 },
    score,
  }));

function fill(file, name, scores, outOf?) {
  const book = readGradebook(Buffer.from(file));
  const column = name.startsWith("+") ? newColumn(book, name.slice(1)) : columnCalled(book, name);
  const { bytes, oddities } = fillGradebook(book, column, scoresOf(scores), outOf);
  const filled = Buffer.from(bytes);
  return { filled, text: filled.toString(), reported: oddities.map(({ message }) => message) };
}

const moodle = (first, second) =>
  '\ufeff"First name";Surname;"ID number";"Email address";"Assignment: Engine (Real)";"Assignment: Engine (Feedback)";"Quiz: Belts (Real)"\r\n' +
  `Zoë;"O""Neil; Jr";007;zo@example.edu;${first};"two\r\nlines";7,50\r\n\r\n` +
  `Bo;Birch;;bo@example.edu;${second};=1+1;-`;

describe("a Canvas gradebook", () => {
  const filled = CANVAS.replace("4.00,,", "4.00,17.5,").replace('"",,', '"",6.67,');

  it.each([
    ["login", { ann: 0.875, BO: 1 / 3 }],
    ["university number, not Canvas's own", { "01": 0.875, "002": 1 / 3 }],
    ["name", { "Ann Ash": 0.875, "birch, bo": 1 / 3 }],
  ])("is filled in points, by %s", (_, scores) => {
    expect(fill(CANVAS, "engine", scores)).toMatchObject({ text: filled, reported: [] });
  });

  it("reports answers under a login that fit the numbers of the gradebook's own id", () => {
    const reportedFor = (sheet) => {
      const speed = varied.numbersFor(sheet).get("speed") / 10;
      const { results } = marked(varied, `student,v(C)\nann,${speed}`);
      const book = readGradebook(Buffer.from(CANVAS));
      const scores = scoresThatCount(varied, results);
      const { oddities } = fillGradebook(book, columnCalled(book, "Engine"), scores);
      return oddities.filter(({ kind }) => kind === "entered").map(({ message }) => message);
    };
    expect(reportedFor("1")).toEqual([expect.stringMatching(/"ann" scores 0% .* but 100% .*Ash/)]);
    expect(reportedFor("ann")).toEqual([]);
  });

  it("offers only its assignments", () => {
    expect(readGradebook(Buffer.from(CANVAS)).columns).toMatchObject([
      { heading: "Essay (11)", outOf: 5 },
      { heading: "Engine (12)", outOf: 20 },
    ]);
    expect(() => fill(CANVAS, "Engin", { ann: 1 })).toThrow(/Did you mean "Engine"/);
  });

  it("reports a stranger, an absentee and a mark that is replaced", () => {
    expect(fill(CANVAS, "Essay", { ann: 1, cy: 1 })).toMatchObject({
      text: CANVAS.replace("4.00", "5"),
      reported: [/"cy" is not in/, /Ash.*had "4.00", and now has 5/, /Birch.*left as before/].map(
        (each) => expect.stringMatching(each),
      ),
    });
  });

  it("leaves an excused student excused, and guesses between no namesakes", () => {
    const file = `${CANVAS.replace("4.00", "EX")}"Birch, Bo",3,3,bo2,A,,,\n`;
    const { text, reported } = fill(file, "Essay", { ann: 1, "Bo Birch": 1 });
    expect(text).toBe(file);
    expect(reported.slice(0, 2)).toEqual(
      [/any of 2 rows/, /excused/].map((each) => expect.stringMatching(each)),
    );
  });

  it("takes a new column, with its points and no live formula", () => {
    const ends = [",'=New", ",", ",10", ",5", ",", ""];
    const expected = CANVAS.split("\n").map((line, k) => line + ends[k]);
    expect(fill(CANVAS, "+=New", { ann: 0.5 }, 10).text).toBe(expected.join("\n"));
    expect(() => fill(CANVAS, "+Essay", { ann: 1 }, 10)).toThrow(/already/);
  });

  it("is filled in translation", () => {
    const file = (mark) =>
      `Elev;Nr;SIS-bruker;Motor (12)\n    Mulige poeng;;;8\nAsh, Ann;55;a1;${mark}\n`;
    expect(fill(file(""), "Motor", { a1: 0.5 }).text).toBe(file(4));
  });
});

describe("a Moodle gradebook", () => {
  it.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-16", (text) => Buffer.from(text, "utf16le")],
    ["big-endian UTF-16", (text) => Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", (text) => Buffer.from(text.slice(1), "latin1")],
  ])("keeps every other byte in %s", (_, encode) => {
    const { filled } = fill(encode(moodle("-", '"-"')), "Engine", { 7: 0.75, bo: 1 }, 10);
    expect(filled).toEqual(encode(moodle("7,5", '"10"')));
  });

  it("is refused without full marks, or for another class", () => {
    expect(() => fill(moodle("", ""), "Engine", { bo: 1 })).toThrow(/out of/);
    expect(() => fill(moodle("", ""), "Engine", { cy: 1 }, 10)).toThrow(/none of the students/);
  });
});
