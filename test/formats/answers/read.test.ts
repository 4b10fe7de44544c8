import { describe, expect, it } from "vitest";
import { decodeClassFile } from "../../../src/formats/answers/decode";
import { markClass } from "../../../src/formats/answers/mark-class";
import { readAnswers } from "../../../src/formats/answers/read";
import { resultsCsv } from "../../../src/formats/answers/results";
import { Tally } from "../../../src/formats/answers/summary";
import { readExercise } from "../../../src/grading/exercise";
import { range } from "../../../src/math/numbers";
import { drawn, ENGINE, marked, rightAnswerOf, typed, varied } from "./support";

const ONE_RIGHT = { scores: [["s1", 1]], reported: [] };

describe("a table of answers", () => {
  it.each([
    ["commas", "student,v(C),omega(AB)\ns1,1.01 m/s,10 rad/s ccw"],
    ["semicolons and decimal commas", "Student;V(c);ω (AB)\r\ns1;1,01;10,0 acw\r\n;;\r\n"],
    ["tabs", "\ufeffid\tv(C)\tomega(AB)\rs1\t1,01\t+10\r"],
    ["a Markdown table", "| student | v(C) | omega(AB) |\n|---|---|---|\n| s1 | 1 | +10 |"],
    ["a title", "Tutorial 3: find v(C), with its unit\n\nstudent,v(C),omega(AB)\n\ns1,1,+10"],
    ["rows of dashes", "student,v(C),omega(AB)\n-,,\ns1,1,+10\n—,—,—"],
    ["extra columns", "Time,v(C) comment,omega(AB),Roll no,v(C)\n9:00,good,+10,s1,1"],
    ["units in headings", "student,v(C) [mm/s],omega(AB) in rpm\ns1,1000,95.5 ccw"],
    ["a row of units", "student,v(C),omega(AB)\n,cm/s,(rpm)\ns1,100,95.5 ccw"],
    [
      "a form's questions",
      "Timestamp,Your student ID,1. What is the velocity of C in mm/s?,Find ω(AB).\nx,s1,1000,+10",
    ],
    [
      "a Moodle quiz",
      "Surname,First name,ID number,Question 1,Response 1,Right answer 1,Question 2,Response 2\nAsh,Ann,s1,Find v(C) (mm/s),1000,7,Find omega(AB),+10\nOverall average,,,,,,,",
    ],
    ["a header that comes again", "student,v(C),omega(AB)\ns1,1,+10\nstudent,v(C),omega(AB)"],
  ])("is read with %s", (_, text) => {
    expect(marked(typed, text)).toMatchObject(ONE_RIGHT);
  });

  it("is read in UTF-16, and with a stray NUL", () => {
    const text = "student\tv(C)\tω(AB)\ns1\t1.000 m/s\t10.00 rad/s anticlockwise";
    for (const bytes of [Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(`${text}\0`)])
      expect(marked(typed, decodeClassFile(bytes))).toMatchObject(ONE_RIGHT);
  });

  describe("whose headings give only a measure", () => {
    // The rod does not turn, so pin B rubs at 10 rad/s × 20 mm.
    const rubbing = readExercise(
      `${ENGINE}pins: { A: { radius: 9 }, B: { radius: 20 } }\nexercise: { ask: [v(C), rubbing(B)] }`,
    );
    const under = (heading) => marked(rubbing, `student,v(C),${heading}\ns1,1,200 mm/s`);

    it.each(["Rubbing", "Velocity of rubbing (mm/s)"])("is read under %s", (heading) => {
      expect(under(heading)).toMatchObject(ONE_RIGHT);
    });

    it.each(["Rubbing at A", "rubbing (pin A)"])("is not read under %s, and says so", (heading) => {
      const { scores, reported } = under(heading);
      expect(scores).toEqual([["s1", 0.5]]);
      expect(reported).toEqual([
        expect.stringContaining(`If it is "${heading}", head that column`),
      ]);
    });
  });

  it("takes the marker's word for which column is which", () => {
    const text = "id,Badge,Q1 (mm/s),Q2\n7,s1,1000,+10";
    const choices = { student: "badge", "v(C)": "Q1 (mm/s)", "ω(AB)": "Q2" };
    expect(marked(typed, text, choices)).toMatchObject(ONE_RIGHT);
    expect(() => marked(typed, text)).toThrow(/no column holds answers.*"Badge".*"v\(C\)"/);
    expect(() => marked(typed, text, { "v(C)": "Q3" })).toThrow(/no column called "Q3"/);
    expect(() => marked(typed, text, { "v(X)": "Q2" })).toThrow(/no question called "v\(X\)"/);
  });

  it("reads a row with several cells that run over lines", () => {
    const text = 'student,note,more,v(C),omega(AB)\ns1,"a\n""b""\nc","d\n",1,10 ccw\ns2,,,1,10 ccw';
    expect(marked(typed, text).scores).toEqual([
      ["s1", 1],
      ["s2", 1],
    ]);
  });

  it("is not held up by a very long run of dashes", () => {
    const text = `student,v(C),omega(AB)\ns1,1,10 ccw\n${"-".repeat(500_000)}x`;
    expect(marked(typed, text).scores[0]).toEqual(["s1", 1]);
  });

  it("lets a bad cell or a stray quote spoil only itself", () => {
    const text = 'student,v(C),omega(AB)\na,see sheet,+10\nb,"1,+10\nc,,+10\nd,1,+10';
    const { verdicts, reported } = marked(typed, text);
    expect(verdicts.map(([first]) => first)).toEqual([
      "unreadable",
      "correct",
      "missing",
      "correct",
    ]);
    expect(verdicts.map(([, second]) => second)).toEqual(Array(4).fill("correct"));
    expect(reported).toEqual([expect.stringMatching(/^Line 3: A quotation mark/)]);
  });

  it.each([
    ["a question with no column", "student,v(C)\ns1,1", 0.5, /no column for omega\(AB\)/],
    ["a unit that does not fit", "student,v(C) [kg],omega(AB)\ns1,1,+10", 1, /"kg".*not a unit/],
    ["two columns for one", "student,v(C),v(C) [mm/s],omega(AB)\ns1,,1000,+10", 1, /two columns/],
    ["unquoted decimal commas", "student,v(C),omega(AB)\ns1,1,01,10,0 ccw", 1, /put together/],
    [
      "a comma that may mark thousands",
      'student,v(C),omega(AB)\ns1,"1,010",+10',
      1,
      /decimal mark/,
    ],
    ["an unknown heading for the id", "Wer,v(C),omega(AB)\ns1,1,+10", 1, /taken from "Wer"/],
    ["a row of totals", "student,v(C),omega(AB)\ns1,1,+10\nAverage,1,10", 1, /"Average"/],
  ])("reports %s", (_, text, score, message) => {
    expect(marked(typed, text)).toMatchObject({
      scores: [["s1", score]],
      reported: [expect.stringMatching(message)],
    });
  });

  it("keeps the students above a second, fuller header", () => {
    const text = "student,v(C)\ns1,1\nstudent,v(C),omega(AB)\ns2,1,+10";
    expect(marked(typed, text).scores.map(([id]) => id)).toEqual(["s1", "s2"]);
  });

  it("reads thousands where the class writes decimal points", () => {
    const text = 'student,v(C),omega(AB)\ns1,"1,000 mm/s",+10.0';
    expect(marked(typed, text)).toMatchObject(ONE_RIGHT);
  });

  it("marks every attempt of a repeated student, and counts one", () => {
    const answers = readAnswers(typed, "student,v(C),omega(AB)\n007,1,\nb,1,\n7,1,+10\n 07 ,,");
    const counted = (attempt) =>
      [...markClass(typed, answers, attempt)].map((each) => +each.counts);
    expect(["best", "first", "last"].map(counted)).toEqual([
      [0, 1, 1, 0],
      [1, 1, 0, 0],
      [0, 1, 0, 1],
    ]);
    expect(answers.oddities).toMatchObject([
      { message: expect.stringMatching(/lines 2, 4 and 5/) },
    ]);
  });

  it("is refused when it is empty, a workbook or too large", () => {
    expect(() => marked(typed, "student,v(C)\n")).toThrow(/no students/);
    expect(() => decodeClassFile(Buffer.from("PK\x03\x04..."))).toThrow(/save the sheet as CSV/);
    expect(() => decodeClassFile(Buffer.alloc(20 * 2 ** 20 + 1, "a"))).toThrow(/limit of 20 MB/);
  });
});

describe("a pasted answer", () => {
  const [ann, bo] = ["ann", "bo"].map((id) => rightAnswerOf(id));

  it.each([
    ["under any heading", `Username,Notes,Paste here\nann,hi,Here it is: ${ann}`],
    ["under a question's", `student,v(C)\nann,${ann}`],
    ["beside an id, with no header", `ann;${ann}`],
    ["alone", `${ann}\n`],
    ["in a list", JSON.stringify([ann])],
    ["under its id", `ann: ${ann}`],
  ])("is found %s", (_, text) => {
    expect(marked(varied, text)).toMatchObject({ scores: [["ann", 1]], reported: [] });
  });

  it("is marked with its own numbers and reported, if it is somebody else's", () => {
    expect(varied.numbersFor("ann")).not.toEqual(varied.numbersFor("bo"));
    expect(marked(varied, `student,answer\nann,${bo}`)).toMatchObject({
      scores: [["ann", 1]],
      reported: [expect.stringMatching(/^Line 2: "ann" pasted an answer made by "bo"/)],
    });
  });

  it("is reported if it has other numbers, is to another exercise, or is cut short", () => {
    const rows = [
      rightAnswerOf("a", { numbers: varied.numbersFor("bo") }),
      rightAnswerOf("b", { exercise: "x" }),
    ];
    const { reported, verdicts } = marked(
      varied,
      `id,x\na,${rows[0]}\nb,${rows[1]}\nann,${ann.slice(0, -12)}`,
    );
    expect(reported).toEqual(
      [/does not give to that id/, /another exercise/, /cut short/].map((each) =>
        expect.stringMatching(each),
      ),
    );
    expect(verdicts.slice(1)).toEqual([["correct"], ["unreadable"]]);
  });

  it("leaves a class in the order of its file, each with their own numbers", () => {
    const ids = range(40).map((k) => `s${k}`);
    const rows = ids.map((id) => `${id},${varied.numbersFor(id).get("speed") / 10}`);
    expect(marked(varied, `student,v(C)\n${rows.join("\n")}`).scores).toEqual(
      ids.map((id) => [id, 1]),
    );
  });
});

describe("answers in YAML or JSON", () => {
  const diagram = { scale: "0.1 m/s", vertices: { o: [5, 5], b: [-5, 5], c: [-5, 5] } };
  const entry = { student: "s1", "v(C)": 1, velocityDiagram: diagram };
  const flow = JSON.stringify(diagram);

  it.each([
    ["a list", `# Group B\n- student: s1\n  v(C): 1 m/s\n  velocityDiagram: ${flow}`],
    ["a list under a key", JSON.stringify({ name: "Group B", students: [entry] }, null, 2)],
    [
      "a map of ids",
      `s1:\n  answers: { v(C): { value: 100, unit: cm/s } }\n  Velocity diagram: ${flow}`,
    ],
    ["one student", JSON.stringify(entry)],
    ["JSON with comments", `[\n// Group B\n${JSON.stringify(entry)},\n]`],
    [
      "places written otherwise",
      `- id: s1\n  v(C): 1\n  velocityDiagram: { o: "(0, 0)", b: { x: -1, y: 0 }, c: "−1,0; 0" }`,
    ],
    ["a cell of a table", `student\tv(C)\tvelocityDiagram\ns1\t1\t${flow}`],
  ])("are read from %s", (_, text) => {
    expect(marked(drawn, text)).toMatchObject(ONE_RIGHT);
  });

  it("keep the order and the spelling of ids", () => {
    const ids = (text) => marked(typed, text).scores.map(([id]) => id);
    expect(ids('{"9": {"v(C)": 1}, "__proto__": {"v(C)": 1}, "3": {}}')).toEqual([
      "9",
      "__proto__",
      "3",
    ]);
    expect(ids("- { student: 007, v(C): 1 }")).toEqual(["007"]);
    expect(ids('{"id": 12345678901234567891, "v(C)": 1}\n{"id": 2}')).toEqual([
      "12345678901234567891",
      "2",
    ]);
  });

  it("let a bad vertex or diagram spoil only itself", () => {
    const vertices = { ...diagram.vertices, c: ["x", 1] };
    const entries = [
      { ...entry, velocityDiagram: { ...diagram, vertices } },
      { ...entry, student: "s2", velocityDiagram: "on paper" },
    ];
    expect(marked(drawn, JSON.stringify(entries))).toMatchObject({
      verdicts: [
        ["correct", "correct", "unreadable"],
        ["correct", "unreadable", "unreadable"],
      ],
      reported: [expect.stringMatching(/"s2", the velocity diagram cannot be read/)],
    });
  });

  it.each([
    ["a list", "", (k) => `- student: s${k}\n  v(C): 1.000 m/s\n`, ""],
    [
      "a list among keys",
      "title: B\nclass:\n",
      (k) => `  - student: s${k}\n    v(C): 1\n`,
      "term: 2",
    ],
    ["a map", "class:\n", (k) => `  s${k}:\n    v(C): 1.000000000000 m/s\n`, ""],
  ])("are read in parts from %s that is long", (_, head, entryOf, foot) => {
    const text = head + range(900).map(entryOf).join("");
    const { scripts } = readAnswers(typed, text + foot);
    expect(scripts.map(({ student }) => student.id)).toEqual(range(900).map((k) => `s${k}`));
    const lines = text.split("\n").length;
    expect(scripts.at(-1).line).toBe(lines - 2);
    expect(() => readAnswers(typed, text + entryOf(900).replace(": 1", ": [1"))).toThrow(
      expect.objectContaining({ line: lines + 1 }),
    );
  });
});

describe("the results", () => {
  const { results } = marked(
    typed,
    "student,v(C),omega(AB)\n=1+1,1,-10\nb,1,10 cw\nc,?,10\nd,1,+10\nb,,",
  );

  it("are summed up over the attempts that count", () => {
    const tally = new Tally(typed.stated.items);
    for (const result of results) tally.add(result);
    expect(tally.summary).toMatchObject({
      students: 4,
      mean: 2.25 / 4,
      median: 0.5,
      lowest: 0.25,
      highest: 1,
      unreadable: 1,
      questions: [
        { name: "v(C)", right: 3, partly: 0, wrong: 0, blank: 1 },
        { name: "omega(AB)", right: 1, partly: 1, wrong: 2, blank: 0 },
      ],
      mistakes: [
        { diagnosis: "wrong-sense", students: 2, items: ["omega(AB)"] },
        { diagnosis: "no-sense", students: 1 },
      ],
    });
  });

  it("hold no live formula as CSV", () => {
    const [, first] = resultsCsv(typed.stated.items, results);
    expect(first).toMatch(/^'=1\+1,,0.5,yes,1,correct,0,wrong: wrong-sense,/);
  });
});
