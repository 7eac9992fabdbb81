// `linkscope report FILE…`
import { framesOf } from "../../web/api/files/frames.ts";
import { prepare } from "../../web/api/files/gather.ts";
import type { Frame, ReadError } from "../../web/api/index.ts";
import { plural } from "../../web/ui/format.ts";
import { printable } from "../text.ts";
import { type Arguments, readArguments, USAGE } from "./arguments.ts";
import { Expectation } from "./expectation.ts";
import { linesOf } from "./formats.ts";
import { inputOf } from "./inputs.ts";
import { measure } from "./measure.ts";
import { ProgressBar } from "./progress.ts";

/** Waits for a slow reader. Gives false if it has gone, as `head` does. */
function print(lines: string[]): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(lines.map((line) => `${line}\n`).join(""), (error?: NodeJS.ErrnoException | null) =>
      error && error.code !== "EPIPE" ? reject(error) : resolve(!error),
    );
  });
}

/** Prints every frame, and gives their number. */
async function reportFrames(settings: Arguments, bar: ProgressBar, expectation?: Expectation): Promise<number> {
  const { files, stdinName, format, reading, computing } = settings;
  let [count, isHeard, last] = [0, true, undefined as Frame | undefined];
  /** The share of the bytes that has been read, if that has risen since the first frame. */
  let share: number | undefined;
  const warn = (lines: string[]): void => {
    if (lines.length > 0) bar.clear();
    for (const line of lines) console.error(printable(line));
  };
  const onProgress = (fraction: number): void => {
    if (last) share = fraction;
    else bar.update("reading", fraction);
  };
  const inputs = files.map((path) => inputOf(path, stdinName));
  for await (const frame of framesOf(await prepare(inputs, { ...reading, workers: computing.workers, onProgress }))) {
    const told = last?.doubts ?? [];
    const doubts = frame.doubts.filter((doubt) => !told.includes(doubt)).map((doubt) => `Doubt: ${doubt}`);
    last = frame;
    const label = `frame ${frame.index + 1}`;
    const measured = await measure(frame, settings, (work, fraction) =>
      bar.update(`${label}: ${work}`, share ?? fraction),
    );
    if (process.stdout.isTTY) bar.clear();
    const lines = linesOf(measured, format, count++ === 0);
    if (format !== "text") warn(doubts);
    isHeard &&= await print(format === "text" ? [...doubts.map(printable), ...lines] : lines);
    if (expectation) warn(await expectation.compare(measured));
    else if (!isHeard) break;
  }
  bar.clear();
  const notes = last?.notes.filter((note) => !last.doubts.includes(note)) ?? [];
  if (format === "text" && isHeard) await print(["How this was read", ...notes.map((note) => printable(`  ${note}`))]);
  warn((await expectation?.compare()) ?? []);
  return count;
}

/** Gives the exit status. */
export async function report(args: string[]): Promise<number> {
  const settings = readArguments(args);
  if (!settings) return (console.log(USAGE), 0);
  // Each write hears of its own failure.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  const { expect, tolerance } = settings;
  const expectation = expect === undefined ? undefined : await Expectation.open(expect, tolerance);
  const bar = new ProgressBar(settings.progress);
  try {
    const count = await reportFrames(settings, bar, expectation);
    if (!expectation) return 0;
    const { failures } = expectation;
    console.error(
      failures > 0
        ? `Not as expected: ${plural(failures, "difference")}.`
        : `No linking number has changed in ${plural(count, "frame")}.`,
    );
    return failures > 0 ? 1 : 0;
  } catch (error) {
    const { message, wholeFrames } = error as ReadError;
    throw wholeFrames ? new Error(`${message} --frames :${wholeFrames} reads the frames before that.`) : error;
  } finally {
    bar.clear();
    await expectation?.close();
  }
}
