import { superscript } from "./typing";
import { sizeOf } from "./units";

const MINUS = "−";

/** The powers of ten between which a number is written out in full. */
const SMALLEST_IN_FULL = -4;
const LARGEST_IN_FULL = 8;

function write(value: number, digits: number, finish: (figures: string) => string): string {
  if (value === 0) return "0";
  if (Number.isNaN(value)) return "—";
  const sign = value < 0 ? MINUS : "";
  if (!Number.isFinite(value)) return `${sign}∞`;

  // Round first: 9.9996 has the exponent of 10.00.
  const rounded = Math.abs(value).toExponential(digits - 1);
  const [mantissa, exponent] = rounded.split("e");
  const power = Number(exponent);
  if (power < SMALLEST_IN_FULL || power > LARGEST_IN_FULL) {
    return `${sign}${finish(mantissa)}×10${superscript(power)}`;
  }
  return sign + finish(Number(rounded).toFixed(Math.max(0, digits - 1 - power)));
}

/** To so many significant figures, trailing zeros kept: 0.5250, 10.50, 12350, 1.234×10⁻⁷. */
export function significant(value: number, digits = 4): string {
  return write(value, digits, (figures) => figures);
}

/** To at most so many significant figures: 12, 103.8. */
export function plain(value: number, digits = 4): string {
  return write(value, digits, (figures) =>
    figures.includes(".") ? figures.replace(/\.?0+$/, "") : figures,
  );
}

/** An SI value in the given unit: 40 mm, 103.8°, 3%. */
export function formatQuantity(si: number, symbol: string): string {
  const gap = /^(?:$|[°%])/.test(symbol) ? "" : " ";
  return plain(si / sizeOf(symbol)) + gap + symbol;
}
