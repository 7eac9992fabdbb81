import { twistInputs, twistOfSelection } from "../../state/duplex.ts";
import RibbonPanel, { type Terms } from "./ribbon.panel.ts";

/** Lk = Tw + Wr for two strands that wind about a common axis, which the engine finds. */
export default class DuplexPanel extends RibbonPanel {
  protected override readonly request = "Select the two strands of a double helix.";
  protected override readonly mismatch = "the strands do not keep to their axis, so Tw and Wr do not add up to it.";
  protected override readonly meanings = [
    "twist: the strands’ turns about the axis",
    "writhe: the axis coiling about itself",
    "linking number of the two strands",
  ];

  protected override get inputs(): unknown[] | undefined {
    return twistInputs(this.store);
  }

  protected override async findTerms(signal: AbortSignal): Promise<Terms> {
    const { link, twist, writhe, closed, antiparallel } = await twistOfSelection(this.store, signal);
    const remark = antiparallel ? "The strands run opposite ways, and are counted as if they ran the same way." : "";
    return { lk: closed ? link : undefined, tw: twist, wr: writhe, remark };
  }
}
