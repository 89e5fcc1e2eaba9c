/** What design keeps in memory. Neither changes a result. */
export const ROOM = {
  /** A building with more is large, and trades time for memory. */
  members: 1500,
  /** Between this and twice this stays on the shelf. */
  bytes: 100e6,
};
