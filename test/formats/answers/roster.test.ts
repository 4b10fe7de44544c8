import { describe, expect, it } from "vitest";
import { readRoster } from "../../../src/formats/answers/roster";

const read = (text: string) => readRoster(text).map(({ id, name }) => (name ? [id, name] : [id]));

describe("a roster", () => {
  it.each([
    ["ids", "s1\r\n\r\n s2 \n007\n", [["s1"], ["s2"], ["007"]]],
    ["names", "Ada Lovelace\nWatt, James", [["Ada Lovelace"], ["Watt, James"]]],
    ["ids with spaces", "21 BME 001\nStudent 2", [["21 BME 001"], ["Student 2"]]],
    ["an id and a name", "1001 Ada Lovelace", [["1001", "Ada Lovelace"]]],
    ["pasted cells", "Watt, James\t1002\n", [["1002", "Watt, James"]]],
    ["one headed column", "\ufeffStudent\nada\n", [["ada"]]],
    ["a title", "Group B;\n;\nName;Roll No.\nWatt, James;12\n", [["12", "Watt, James"]]],
    [
      "a Canvas gradebook",
      'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"Watt, James",55,1002,jw,A,\n"Student, Test",56,,abc,A,\n',
      [["1002", "Watt, James"]],
    ],
    [
      "a Moodle gradebook with no id numbers",
      "First name,Surname,ID number,Email address\nAda,Lovelace,,ada@example.edu\n",
      [["ada@example.edu", "Ada Lovelace"]],
    ],
  ])("is read from %s", (_, text, students) => {
    expect(read(text)).toEqual(students);
  });

  it("is refused when it is empty, or a row is nobody", () => {
    expect(() => readRoster("Student ID\n")).toThrow(/no students/);
    expect(() => readRoster("id,group\n1,A\n,B\n")).toThrow(/no id/);
  });
});
