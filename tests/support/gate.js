/** `opened` resolves once `open` is called. */
export function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}
