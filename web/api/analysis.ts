// The questions that the engine answers of a scene.
import { taskMessages } from "../runtime/task.ts";
import { ANALYSIS } from "./analysis-module.ts";
import { computeFor } from "./computing.ts";
import { host, jsonReply, type Message, type Reply, toJson } from "./engine.ts";
import type { SceneContent } from "./files/types.ts";
import type * as Model from "./model.ts";
import { pack } from "./packed.ts";
import { checkOptions } from "./request.ts";
import type { LinkType } from "./topology/types.ts";
import type { LinkMatrix, MatrixPair, Options, Result } from "./types.ts";

/** Past this many vertices, even taking the scene in would stall the calling thread. */
const MAX_LOCAL_VERTICES = 250_000;

/** Every number of one frame. As in JSON, a bound that is infinite is `null`. */
export interface Report extends Omit<Model.Report, "curves" | "pairs" | "types"> {
  curves: (Model.CurveReport & { writhe?: Result })[];
  pairs: MatrixPair[];
  types?: (Model.TypeReport & { type: LinkType })[];
}

type NameOf<Union> = Union extends unknown ? keyof Union & string : never;
type Field<Union, Name extends string> = Extract<Union, Record<Name, unknown>>[Name];
export type AnalysisName = NameOf<Model.Analysis>;
export type ParametersOf<Name extends string> = Field<Model.Analysis, Name>;
export type OutcomeOf<Name extends string> = Name extends "report" ? Report : Field<Model.Outcome, Name>;

export interface AnalysisOptions extends Options {
  /** The link matrix of the scene's only frame, where it is known already. */
  matrix?: LinkMatrix | undefined;
}

/** The outcome for each frame. */
export async function analyse<Name extends AnalysisName>(
  scene: SceneContent,
  name: Name,
  parameters: ParametersOf<Name>,
  { matrix, ...options }: AnalysisOptions,
): Promise<OutcomeOf<Name>[]> {
  checkOptions(options);
  const [json, coordinates] = pack(scene);
  const answer = async (message: Message): Promise<Reply> => {
    const { kernel, scene: asked } = message as Message<"compute">;
    const isKnown = matrix && kernel === "linkMatrix" && asked.frames[0]!.curves!.length === scene.frames[0]!.length;
    return isKnown ? jsonReply([matrix.pairs]) : computeFor(message as Message<"compute">, options);
  };
  const heavy = coordinates.length > 3 * MAX_LOCAL_VERTICES;
  const call = ["analyse", json, coordinates, toJson({ [name]: parameters })] as const;
  const messages = taskMessages(ANALYSIS, [...call], { ...options, heavy });
  const { value } = await host(messages, answer, options.signal).next();
  return (value as Record<Name, OutcomeOf<Name>>[]).map((outcome) => outcome[name]);
}
