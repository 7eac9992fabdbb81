// What is shown as "value ± radius" is held against the certified interval in exact arithmetic.
import { expect, test } from "vitest";
import { inFull, writheText } from "../../web/features/verdict/intervals.ts";
import { seededRandom } from "../support/random.js";

/** Every double, and every decimal that is shown, is a whole number of these units. */
const ONE = 2n ** 1074n * 10n ** 400n;

function ofDouble(value) {
  let doublings = 0n;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return (BigInt(value) * ONE) >> doublings;
}

function ofText(text) {
  const plain = text
    .replace(/\s×\s10/, "e")
    .replace(/[−⁻]/g, "-")
    .normalize("NFKC");
  const [, whole, decimals = "", exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(plain);
  return (BigInt(whole + decimals) * ONE * 10n ** 50n) / 10n ** BigInt(50 + decimals.length - exponent);
}

function expectToContain(shown, { value, errorBound }) {
  const [centre, radius] = shown.split(/\s±\s/).map(ofText);
  const [exact, bound] = [value, errorBound].map(ofDouble);
  const contains = centre - radius <= exact - bound && exact + bound <= centre + radius;
  expect(contains, `${shown} for ${value} ± ${errorBound}`).toBe(true);
}

const certified = (value, errorBound) => ({ status: "certified", value, errorBound });

test("a rounded writhe's radius covers the rounding", () => {
  expect(writheText(certified(-3.35439857, 9e-14))).toEqual({ value: "Wr ≈ −3.3544", bound: "± 1.5 × 10⁻⁶" });
});

test("only a writhe that is proved to be near its digits is said to equal them", () => {
  expect(writheText(certified(3.84e-18, 1.35e-13))).toEqual({ value: "Wr = 0.0000", bound: "± 1.4 × 10⁻¹³" });
  expect(inFull(certified(3.84e-18, 1.35e-13))).toBe("0 ± 1.4\u00a0×\u00a010⁻¹³");
  expect(writheText(certified(3.1, 0.2)).value).toBe("Wr ≈ 3");
});

test("every interval that is shown contains the certified one", () => {
  const random = seededRandom(10);
  const magnitude = (low, high) => 10 ** (low + (high - low) * random());
  const fewDigits = (value) => (random() < 0.4 ? Number(value.toPrecision(2)) : value);
  for (let trial = 0; trial < 3000; trial++) {
    const result = certified(fewDigits((random() - 0.5) * magnitude(-20, 16)), fewDigits(magnitude(-17, 1)));
    const { value, bound } = writheText(result);
    expectToContain(`${value.slice("Wr = ".length)} ${bound}`, result);
    expectToContain(inFull(result), result);
  }
});
