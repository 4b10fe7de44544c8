import { cellText } from "./table";

/** What a heading may say about who a row is, with the surest kind of id first. */
const ROLES = [
  "number",
  "student",
  "id",
  "login",
  "email",
  "name",
  "firstName",
  "lastName",
] as const;

export type Role = (typeof ROLES)[number];

const PERSON = "student|candidate|learner|pupil|university|exam|roll|reg|registration|enroll?ment";
const NUMBER = "id|number|no|nr|num|code";

/** Against a heading in lower case, with no accents and with one space between words. */
const HEADINGS: Readonly<Record<Role, RegExp>> = {
  number: new RegExp(
    `\\b(?:(?:${PERSON})s? ?(?:${NUMBER})|sis (?:user )?id|id ?(?:number|no|nummer)|matri[ck]\\w*)\\b` +
      "|^(?:roll|usn|prn|sid|学号|numero (?:d )?(?:etudiant|identification|de id))$",
  ),
  student: /^(?:students?|candidate|learner|pupil|etudiante?|estudiante|alumno|aluno|studente)$/,
  id: /^(?:(?:user|canvas|your) ?)?(?:id|identifier)$|\byour id\b/,
  login: /^(?:sis )?login(?: id)?$|^(?:user ?name|user|net ?id|anmeldename)$/,
  email: /^(?:your |student )?(?:e ?mail|courriel|correo)\b|^(?:adresse|direccion) de co/,
  name: /^(?:(?:what is )?your |student s? ?)?(?:full ?)?name$|^(?:nom complet|姓名)$/,
  firstName: /^(?:(?:first|given|fore) ?names?|vorname|prenom|nombre|nome)$/,
  lastName:
    /^(?:(?:last|family|sur) ?name|nachname|nom(?: de famille)?|apellidos?(?: s)?|cognome)$/,
};

/** Lower case, with no accents or punctuation. */
export const plainWords = (text: string): string =>
  text
    .slice(0, 400)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase();

export function roleOf(heading: string): Role | undefined {
  // Canvas puts the question's own id first, and a form may number its questions.
  const words = plainWords(heading.replace(/^\s*\d+[:.)]|<[^<>]*>/g, " ").replace("#", " no"));
  return ROLES.find((role) => HEADINGS[role].test(words));
}

export interface Student {
  /** Empty if there is none. */
  readonly id: string;
  readonly name?: string | undefined;
  /** Other ids in the same row, such as an email address. */
  readonly aliases: readonly string[];
}

/** The columns that say who a row is. */
export interface IdentityColumns {
  /** The surest first. */
  readonly ids: readonly number[];
  /** One column, or the first name and the last. */
  readonly names: readonly number[];
}

/** Each is read in every row, so there must be some bound. */
const MOST_IDS = 20;

/** Microsoft Forms heads its count of responses "ID". */
const countsResponses = (headings: readonly string[]): boolean =>
  headings.some((heading) => /^(?:start|completion) time$/i.test(heading.trim()));

/** By their headings. A column that is empty in all the `rows` is no use as an id. */
export function identityColumns(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): IdentityColumns {
  const valuesIn = (column: number): string[] =>
    rows.map((cells) => cellText(cells[column])).filter((cell) => cell !== "");
  const roles = headings.map((heading, column) => {
    const role = roleOf(heading);
    const isEmpty = (): boolean => rows.every((cells) => cellText(cells[column]) === "");
    if (role === undefined || (rows.length > 0 && isEmpty())) return undefined;
    return role === "id" && countsResponses(headings) ? undefined : role;
  });
  const having = (...wanted: Role[]): number[] =>
    wanted.flatMap((role) => roles.flatMap((each, column) => (each === role ? [column] : [])));

  // Beside an id, "Student" may hold either names or ids.
  for (const column of having("number", "id", "login").length > 0 ? having("student") : []) {
    const values = valuesIn(column);
    const names = values.filter((value) => /^\D+[ ,]\D+$/.test(value));
    if (2 * names.length > values.length) roles[column] = "name";
  }
  const parts = [...having("firstName").slice(0, 1), ...having("lastName").slice(0, 1)];
  const whole = having("name").slice(0, 1);
  return {
    ids: having("number", "student", "id", "login", "email").slice(0, MOST_IDS),
    names: parts.length === 2 || whole.length === 0 ? parts : whole,
  };
}

/** A tool that takes ids for numbers writes 1234 as 1234.0. */
export const idText = (cell: string | undefined): string =>
  cellText(cell).replace(/^(\d+)\.0$/, "$1");

/** Where a row lacks the surest id, its next one stands in, and failing that its name. */
export function studentIn(cells: readonly string[], { ids, names }: IdentityColumns): Student {
  const name =
    names
      .map((column) => cellText(cells[column]))
      .join(" ")
      .trim() || undefined;
  const [id = name ?? "", ...aliases] = ids.map((column) => idText(cells[column])).filter(Boolean);
  return { id, name, aliases };
}

/** Canvas's rows under the header, Moodle's at the foot, and rows of dashes are not students. */
export const isNoStudent = (cells: readonly string[]): boolean =>
  /points possible|^(?:overall|group) average$/i.test(cells[0].trim()) ||
  cells.every((cell) => /^(?:manual posting|muted|[-–—]*)$/i.test(cell.trim()));
