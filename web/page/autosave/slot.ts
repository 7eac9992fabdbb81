import { type AutosaveRecord, curvesKey, decode, encode } from "./record.ts";

const KEY = "linkscope.autosave";

/** The place of one record: `localStorage` for the user's own scene, `sessionStorage` for one tab's. */
export class Slot {
  #decoded: { text: string; record?: AutosaveRecord; curves: string } | undefined;

  constructor(readonly storage: "localStorage" | "sessionStorage") {}

  /** The record as it is stored. Undefined if there is none, or if the browser forbids storage. */
  get text(): string | undefined {
    try {
      return window[this.storage].getItem(KEY) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Undefined too if it is damaged. */
  get record(): AutosaveRecord | undefined {
    return this.#decode()?.record;
  }

  /** The record's `curvesKey`, or the whole of a damaged one. */
  get curves(): string | undefined {
    return this.#decode()?.curves;
  }

  /** If it throws, the record before is still there. */
  write(record: AutosaveRecord): void {
    const text = encode(record);
    window[this.storage].setItem(KEY, text);
    this.#decoded = { text, record, curves: curvesKey(record) };
  }

  clear(): void {
    window[this.storage].removeItem(KEY);
  }

  #decode(): { record?: AutosaveRecord; curves: string } | undefined {
    const { text } = this;
    if (text === undefined) return undefined;
    if (text !== this.#decoded?.text) {
      try {
        const record = decode(text);
        this.#decoded = { text, record, curves: curvesKey(record) };
      } catch {
        this.#decoded = { text, curves: text };
      }
    }
    return this.#decoded;
  }
}
