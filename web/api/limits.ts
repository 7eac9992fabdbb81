/** The largest input that is accepted. The kernel has the same figures; these refuse before any copying. */
export const limits = Object.freeze({
  /** In all the curves of one call. A chain may have as many edges. */
  vertices: 10_000_000,
  /** In one link matrix. */
  curves: 200_000,
  /** In one link that is identified. */
  loops: 50,
  /** The magnitude of an edge's weight. */
  weight: 2 ** 31 - 1,
});
