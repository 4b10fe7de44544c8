const POWERS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Printed figures as a calculator would take them, ignoring their units. */
export function calculate(figures: string): number {
  const bare = figures
    .replace(/×10(⁻?)([⁰¹²³⁴-⁹]+)/g, (_, minus: string, power: string) => {
      const digits = Array.from(power, (digit) => POWERS.indexOf(digit)).join("");
      return `e${minus ? "-" : ""}${digits}`;
    })
    .replace(/ [a-z]+(\/[a-z]+²?)?( per cm)?|°/g, "")
    .replace("2π", String(2 * Math.PI));
  const tokens = Array.from(bare.matchAll(/[\d.]+(e-?\d+)?|\S/g), ([token]) => token);
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() === token;

  const factor = (): number => {
    if (take("−")) return -factor();
    if (!take("(")) return Number(tokens.shift());
    const inside = sum();
    take(")");
    return take("²") ? inside ** 2 : inside;
  };
  const product = (): number => {
    let value = factor();
    while (["×", "÷"].includes(tokens[0])) {
      value = tokens.shift() === "×" ? value * factor() : value / factor();
    }
    return value;
  };
  const sum = (): number => {
    let value = product();
    while (["+", "−"].includes(tokens[0])) value += (tokens.shift() === "+" ? 1 : -1) * product();
    return value;
  };
  const value = sum();
  return tokens.length === 0 ? value : NaN;
}
