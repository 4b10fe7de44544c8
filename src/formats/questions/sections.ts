import { range } from "../../math/numbers";
import { LinkworkError } from "../../text/error";
import { LENGTH_UNITS } from "../../units/units";
import { choiceField, senseField } from "./fields";
import type { Answers, Context, Field, Letters, QuestionForm, Section } from "./form";
import { pointExamples, readLetters, usualLetters } from "./letters";

const MOST_POINTS = 8;

export const POINT_KEYS: readonly string[] = range(MOST_POINTS).map((index) => `point${index + 1}`);

export const pinKey = (joint: number): string => `pin${joint + 1}`;

/** While the letters are half typed, the labels fall back on the usual ones. */
function lettersOrUsual(form: QuestionForm, written: string): Letters {
  try {
    return readLetters(form, written);
  } catch (error) {
    if (error instanceof LinkworkError) return usualLetters(form);
    throw error;
  }
}

export function contextOf(form: QuestionForm, answers: Answers): Context {
  return {
    letters: lettersOrUsual(form, answers.letters ?? ""),
    unit: LENGTH_UNITS.find((unit) => unit === answers.unit) ?? "mm",
    answers,
  };
}

function essentials(form: QuestionForm, context: Context): Section {
  // A line never breaks between a letter and what it names.
  const roles = form.joints.map(([, role], joint) =>
    `${context.letters[joint]}: ${role}`.replaceAll(" ", "\u00a0"),
  );
  const fields: Field[] = [
    {
      kind: "letters",
      key: "letters",
      label: "The book’s letters",
      placeholder: usualLetters(form).join(""),
      hint: roles.join(", "),
    },
    choiceField("unit", "Lengths in", Object.fromEntries(LENGTH_UNITS.map((unit) => [unit, unit]))),
    ...form.essentials(context),
  ];
  return { title: form.name, fields };
}

/** There is always one empty line after the last point. */
function extraPoints(form: QuestionForm, { letters, answers }: Context): Section {
  const examples = pointExamples(form, letters);
  const lines = POINT_KEYS.findLastIndex((key) => answers[key]) + 2;
  return {
    title: "Points on the links",
    hint: `One point to a line, such as ${examples.map((each) => `“${each}”`).join(" or ")}.`,
    fields: POINT_KEYS.slice(0, lines).map((key, index) => ({
      kind: "phrase",
      key,
      label: `Point ${index + 1}`,
      wide: true,
    })),
  };
}

function pins({ letters, unit, answers }: Context): Section {
  const measure = answers.pinSize === "diameter" ? "Diameter" : "Radius";
  const choice = choiceField("pinSize", "The book gives", {
    radius: "Radii",
    diameter: "Diameters",
  });
  return {
    title: "Pins, for rubbing velocity",
    fields: [
      { ...choice, wide: true },
      ...letters.map((letter, joint): Field => ({
        kind: "quantity",
        key: pinKey(joint),
        label: `${measure} at ${letter}`,
        unit,
      })),
    ],
  };
}

const ACCELERATION: Section = {
  title: "Angular acceleration",
  hint: "A crank that is slowing down accelerates against the way it turns.",
  fields: [
    {
      kind: "quantity",
      key: "acceleration",
      label: "Crank acceleration",
      unit: "rad/s²",
      placeholder: "0",
      wide: true,
    },
    senseField("acceleration", "The crank accelerates"),
  ],
};

/** A form as it stands for these answers. Only the first section must be filled in. */
export function sectionsOf(form: QuestionForm, answers: Answers): Section[] {
  const context = contextOf(form, answers);
  return [
    essentials(form, context),
    extraPoints(form, context),
    pins(context),
    ACCELERATION,
    form.layout(context),
  ];
}

export const fieldsOf = (form: QuestionForm, answers: Answers): Field[] =>
  sectionsOf(form, answers).flatMap(({ fields }) => fields);
