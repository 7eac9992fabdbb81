import type { PanelClass } from "./kit/panel.ts";

/** Loads `<name>.panel.ts`. The bundler turns the pattern into a table of the panels that exist. */
export async function loadPanel(name: string): Promise<PanelClass> {
  try {
    return ((await import(`./${name}.panel.ts`)) as { default: PanelClass }).default;
  } catch (error) {
    const unknown = error instanceof Error && error.message.startsWith("Module not found");
    throw new Error(unknown ? `There is no panel "${name}".` : `The panel "${name}" could not be loaded.`, {
      cause: error,
    });
  }
}
