// The wheel on one thread, beside verifycurves and Topoly.
import { installWheel, prepareInstallation } from "../lib/wheel.ts";
import { ribbon, toBcc, trefoil } from "./inputs.ts";
import { timePeer } from "./measure.ts";
import { beside, numbersFrom, section, withFile } from "./report.ts";

type Times<Name extends string> = Record<Name, { ms: number; value: number | string }>;

async function builtWheel(): Promise<string> {
  const installation = await prepareInstallation();
  await installWheel(installation);
  return installation.python;
}

/** `python` has the wheel, which is otherwise built, and `topoly` is a Python that has Topoly. */
export async function wheel(paths: Record<"python" | "verifycurves" | "topoly", string | undefined>): Promise<void> {
  const long = ribbon(4000, 10);
  const inputs = [long, ribbon(1000, 10), [trefoil(1000)]].map((curves) => curves.map(({ points }) => [...points]));
  const times = <Name extends string>(python: string, name: string): Times<Name> =>
    withFile("curves.json", JSON.stringify(inputs), (path) =>
      numbersFrom(python, ["scripts/bench/times.py", name, path]),
    );
  const ours = times<"ribbon" | "link" | "linkTriples" | "writhe" | "writheTriples">(
    paths.python ?? (await builtWheel()),
    "linkscope",
  );
  if ([ours.ribbon, ours.link, ours.linkTriples].some(({ value }) => value !== -10)) throw new Error("Expected −10.");

  section("Python, certified triples, one thread, ribbon 4,000 / 10", ours.ribbon.ms);
  if (paths.verifycurves) {
    beside(ours.ribbon.ms, "verifycurves, direct sum", timePeer(paths.verifycurves, toBcc(long), "directsum", 1, 15));
  }
  const theirs = paths.topoly && times<"link" | "writhe">(paths.topoly, "topoly");
  for (const [name, input, peer] of [
    ["link", "ribbon 1,000 / 10", "gln"],
    ["writhe", "1,000-point trefoil", "writhe"],
  ] as const) {
    for (const [method, { ms }] of Object.entries({ auto: ours[name], triples: ours[`${name}Triples`] })) {
      section(`Python, ${name}, ${method}, one thread, ${input}`, ms);
      if (theirs) beside(ms, `Topoly's ${peer}, which gives ${theirs[name].value}`, theirs[name].ms);
    }
  }
}
