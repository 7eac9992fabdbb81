/** Gives a function that hands back its earlier list for as long as the items are the same, as a key for a `Job`. */
export function sameList<T>(): (list: T[]) => T[] {
  let kept: T[] = [];
  return (list) => (list.length === kept.length && list.every((item, at) => item === kept[at]) ? kept : (kept = list));
}
