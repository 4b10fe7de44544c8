import { plain } from "../../units/format";
import type { Call, Constant, Equation, Term } from "../algebra/term";
import { factsOf, type Topic } from "../symbols";

/** A line of working: the same chain of equal things as text, and as TeX in pieces that may wrap. */
export interface Line {
  readonly text: string;
  readonly tex: readonly string[];
  /** What the line rests on. */
  readonly law?: string;
}

/** What differs between text and TeX. */
interface Notation {
  number(digits: string, unit: string): string;
  symbol(name: string): string;
  bracket(inside: string): string;
  /** `beforeNumber` is true where two things side by side would be misread. */
  times(beforeNumber: boolean): string;
  /** Where there is one, a fraction needs no brackets. */
  fraction?(top: string, bottom: string): string;
  power(base: string, index: string): string;
  call(name: Exclude<Call, "negate" | "exp">, argument: string, isSimple: boolean): string;
}

const TEXT: Notation = {
  number: (digits, unit) => (/^(?:$|[°%])/.test(unit) ? digits + unit : `${digits} ${unit}`),
  symbol: (name) => name,
  bracket: (inside) => `(${inside})`,
  times: (beforeNumber) => (beforeNumber ? " × " : "·"),
  power: (base, index) =>
    index === "2" ? `${base}²` : /^[\w.]+$/.test(index) ? `${base}^${index}` : `${base}^(${index})`,
  call: (name, argument) => `${name === "sqrt" ? "√" : name}(${argument})`,
};

/** Powers such as 10⁻⁷ and m², which TeX must raise itself. */
const raised = (text: string): string =>
  text.replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^{${power.normalize("NFKC").replace("−", "-")}}`);

function texUnit(unit: string): string {
  if (unit === "") return "";
  if (unit === "°") return "\\text{°}";
  if (unit === "%") return "\\%";
  return `\\,${raised(unit.replace(/[^⁻⁰¹²³⁴-⁹]+/g, (word) => `\\text{${word.replace("%", "\\%")}}`))}`;
}

const texFor = (topic: Topic): Notation => ({
  number: (digits, unit) =>
    raised(digits).replace("π", "\\pi ").replace("×", "\\times ").replace("−", "-") + texUnit(unit),
  symbol: (name) => `{${factsOf(topic, name).tex}}`,
  bracket: (inside) => (inside.includes("\\frac") ? `\\left(${inside}\\right)` : `(${inside})`),
  times: (beforeNumber) => (beforeNumber ? " \\times " : "\\,"),
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  power: (base, index) => `{${base}}^{${index}}`,
  call(name, argument, isSimple) {
    if (name === "sqrt") return `\\sqrt{${argument}}`;
    const operator = name === "asin" ? "\\sin^{-1}" : `\\${name}`;
    return `${operator} ${isSimple ? argument : this.bracket(argument)}`;
  },
});

const digitsOf = ({ text, value }: Constant): string => text ?? plain(value, 7);

/** How tightly a term holds together: a sum least, then a product, a power, a single thing. */
function bindingOf(term: Term): number {
  if (term.type === "number") {
    return term.value < 0 ? 1 : (term.unit ?? digitsOf(term).includes("×")) ? 2.5 : 4;
  }
  if (term.type === "+" || term.type === "-" || term.type === "negate") return 1;
  if (term.type === "*" || term.type === "/") return 2;
  return term.type === "symbol" || term.type === "sqrt" ? 4 : 3;
}

function hasSymbol(term: Term): boolean {
  if ("left" in term) return hasSymbol(term.left) || hasSymbol(term.right);
  return "of" in term ? hasSymbol(term.of) : term.type === "symbol";
}

/** 2C and 2π need no sign between their factors, but anything worked out in numbers does. */
function needsCross(left: Term, right: Term): boolean {
  if (right.type === "*") return needsCross(left, right.left);
  if (right.type === "number") return right.text !== "π" || left.type !== "number";
  if (left.type === "number" && left.unit) return true;
  return !hasSymbol(right) || (right.type === "/" && !hasSymbol(left));
}

function write(term: Term, notation: Notation): string {
  const part = (inner: Term, least = 0): string => {
    const isStacked = inner.type === "/" && notation.fraction !== undefined && least < 4;
    const text = write(inner, notation);
    return bindingOf(inner) < least && !isStacked ? notation.bracket(text) : text;
  };
  const minus = notation.fraction ? "-" : "−";
  switch (term.type) {
    case "number":
      return notation.number(digitsOf(term), term.unit ?? "");
    case "symbol":
      return notation.symbol(term.name);
    case "+":
      return `${part(term.left)} + ${part(term.right, term.right.type === "number" ? 2 : 0)}`;
    case "-":
      return `${part(term.left)} ${minus} ${part(term.right, 2)}`;
    case "*": {
      const [left, right] = [term.left, term.right].map((f) => part(f, f.type === "/" ? 3 : 2));
      return left + notation.times(needsCross(term.left, term.right)) + right;
    }
    case "/":
      return (
        notation.fraction?.(part(term.left), part(term.right)) ??
        `${part(term.left, term.left.type === "/" ? 3 : 2)}/${part(term.right, 3)}`
      );
    case "^":
      return notation.power(part(term.left, 4), part(term.right));
    case "exp":
      return notation.power("e", part(term.of));
    case "negate":
      return minus + part(term.of, 2);
    default:
      return notation.call(term.type, part(term.of), !("left" in term.of));
  }
}

/** Terms that are all equal, less any that reads the same as the one before it. */
export function lineOf(topic: Topic, terms: readonly Term[]): Line {
  const texts = terms.map((term) => write(term, TEXT));
  const isNew = (_: unknown, k: number): boolean => texts[k] !== texts[k - 1];
  const tex = terms.filter(isNew).map((term) => write(term, texFor(topic)));
  return { text: texts.filter(isNew).join(" = "), tex };
}

export const equationText = (topic: Topic, { left, right }: Equation): string =>
  lineOf(topic, [left, right]).text;
