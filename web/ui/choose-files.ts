/** Shows the browser's file picker. It must be called in a click, and never resolves if nothing is chosen. */
export function chooseFiles(): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.click();
  return new Promise((resolve) => input.addEventListener("change", () => resolve([...input.files!])));
}
