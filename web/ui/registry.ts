import type { Store } from "../state/store.ts";
import type { PanelClass } from "./panel.ts";
import type { ToolClass } from "./tool.ts";

/** All that is known of a panel before its code has loaded. */
export interface PanelEntry {
  /** As in `panels="…"`. It is also the panel's CSS part. */
  name: string;
  load(): Promise<{ default: PanelClass }>;
  /** Whether it suits the scene. It is not even fetched until it does. */
  when?(store: Store): boolean;
  hiddenByTools?: readonly string[];
  /** Within an area these follow the others, in the order of their entries, whatever that of `panels`. */
  pinned?: boolean;
  /** Its label and caption in the page's Explain menu. */
  menu?: [label: string, caption: string];
  /** The key that shows and hides it while presenting. */
  key?: string;
  /** The overlays that come with it. */
  overlays?: readonly string[];
}

export interface ToolEntry {
  /** As in `layout.tool`. */
  name: string;
  load(): Promise<{ default: ToolClass }>;
}

/** Finds panels and tools by name, so that one feature can show another's without importing it. */
export class Registry {
  readonly #loadingTools = new Map<string, Promise<ToolClass>>();

  constructor(
    readonly panels: readonly PanelEntry[],
    private readonly tools: readonly ToolEntry[],
  ) {}

  entry(name: string): PanelEntry | undefined {
    return this.panels.find((entry) => entry.name === name);
  }

  async loadPanel(name: string): Promise<PanelClass> {
    const entry = this.entry(name);
    if (!entry) throw new Error(`There is no panel "${name}".`);
    return load(entry, `The panel "${name}"`);
  }

  /** Callers get a tool in the order in which they asked, which separate imports do not promise. */
  async loadTool(name: string): Promise<ToolClass> {
    const entry = this.tools.find((tool) => tool.name === name);
    if (!entry) throw new Error(`There is no tool "${name}".`);
    const loading = this.#loadingTools.get(name) ?? load(entry, `The ${name} tool`);
    this.#loadingTools.set(name, loading);
    return loading.finally(() => this.#loadingTools.delete(name));
  }
}

async function load<T>(entry: { load(): Promise<{ default: T }> }, what: string): Promise<T> {
  try {
    return (await entry.load()).default;
  } catch (cause) {
    throw new Error(`${what} could not be loaded.`, { cause });
  }
}
