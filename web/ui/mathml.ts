// Formulas as native MathML, from a short notation.
import { css, html, mathml, type TemplateResult } from "lit";

const TOKEN = /\s*(?:"([^"]*)"|([−+]?\d[\d.,]*(?: × 10\S+)?)|(\p{L}[a-z]*)([′″]?)(?:_(\w))?|(\S))/gu;

function token([, text, number, name, prime, index, operator]: RegExpMatchArray): TemplateResult {
  if (text !== undefined) return mathml`<mtext>${text.replaceAll(" ", "\u00a0")}</mtext>`;
  if (number) return mathml`<mn>${number}</mn>`;
  if (operator) {
    const space = "()[],|²³".includes(operator) ? "0" : "=>→∥".includes(operator) ? "0.25em" : "0.14em";
    return mathml`<mo stretchy="false" lspace=${space} rspace=${operator === "," ? "0.3em" : space}>${operator}</mo>`;
  }
  const letter = prime ? mathml`<mrow><mi>${name}</mi><mtext>${prime}</mtext></mrow>` : mathml`<mi>${name}</mi>`;
  return index ? mathml`<msub><mpadded depth="0">${letter}</mpadded><mn>${index}</mn></msub>` : letter;
}

/**
 * Sets a line of names, numbers and operators. `x_1` has a subscript, "words" are quoted, and a sign that
 * touches a number belongs to it.
 */
export function math(notation: string): TemplateResult {
  return html`<math>${[...notation.matchAll(TOKEN)].map(token)}</math>`;
}

export function fraction(above: string, below: string): TemplateResult {
  const row = (notation: string): TemplateResult => mathml`<mrow>${[...notation.matchAll(TOKEN)].map(token)}</mrow>`;
  return html`<math displaystyle="true"><mfrac>${row(above)}${row(below)}</mfrac></math>`;
}

export const mathStyles = css`
  math {
    font-family: "STIX Two Math", "Cambria Math", var(--ls-math), math;
    font-size: 1.1em;
  }
`;
