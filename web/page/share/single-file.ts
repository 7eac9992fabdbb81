// What the build and the page must agree on about the single file.

export const SINGLE_FILE = "linkscope.html";
const PROGRAM_TAG = '<script type="module" id="program">';
export const EMPTY_PROGRAM = `${PROGRAM_TAG}</script>`;

/** What a saved page keeps besides its scene file. */
export interface Presentation {
  title: string;
  panels: readonly string[];
}

export function withProgram(shell: string, program: string): string {
  return shell.replace(EMPTY_PROGRAM, () => `${PROGRAM_TAG}${program}</script>`);
}
