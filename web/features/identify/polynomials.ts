// A polynomial to be read, and to be pasted into another program.
import { html, nothing } from "lit";
import { formatFixed } from "../../ui/format.ts";

/** The power of each variable, and then the coefficient. */
type Terms = readonly (readonly number[])[];

const fraction = (power: number): string => (Number.isInteger(power) ? String(power) : `${2 * power}/2`);

function parts(terms: Terms, variables: string): { sign: string; size: string; factors: [string, number][] }[] {
  return terms.map((term, index) => {
    const coefficient = term.at(-1)!;
    const factors = [...variables]
      .map((name, k): [string, number] => [name, term[k]!])
      .filter(([, power]) => power !== 0);
    const sign = coefficient < 0 ? (index > 0 ? " - " : "-") : index > 0 ? " + " : "";
    return {
      sign,
      size: Math.abs(coefficient) === 1 && factors.length > 0 ? "" : formatFixed(Math.abs(coefficient)),
      factors,
    };
  });
}

/** "2*v^2 + v^2*z^2 - v^4". */
export function plainPolynomial(terms: Terms, variables: string): string {
  const factor = ([name, power]: [string, number]): string =>
    power === 1 ? name : `${name}^${power > 0 && Number.isInteger(power) ? power : `(${fraction(power)})`}`;
  const texts = parts(terms, variables).map(
    ({ sign, size, factors }) => sign + [size, ...factors.map(factor)].filter(Boolean).join("*"),
  );
  return texts.join("") || "0";
}

export function typesetPolynomial(terms: Terms, variables: string): unknown {
  const minus = (text: string): string => text.replace("-", "−");
  const factor = ([name, power]: [string, number]): unknown =>
    html`<var>${name}</var>${power === 1 ? nothing : html`<sup>${minus(fraction(power))}</sup>`}`;
  return terms.length === 0
    ? "0"
    : parts(terms, variables).map(({ sign, size, factors }) => [
        minus(sign).replace(/ $/, "\u00a0"),
        size,
        factors.map(factor),
      ]);
}
