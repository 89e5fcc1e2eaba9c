const bare = (word: string) => word.toLowerCase().replace(/[\s_-]/g, '');

/** Edits between two words; swapping two neighbouring letters counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(replaced, row[j - 1] + 1, rows[i - 1][j] + 1, swapped ? rows[i - 2][j - 2] + 1 : replaced);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Zero for the same word, infinite for one that is no likely slip of the other. */
function unlikeness(typed: string, known: string): number {
  const [shorter, longer] = typed.length < known.length ? [typed, known] : [known, typed];
  const allowed = Math.round(shorter.length / 3);
  if (longer.length - shorter.length <= allowed) {
    const edits = editDistance(typed, known);
    if (edits <= allowed) return edits / longer.length;
  }
  return shorter.length >= 3 && longer.includes(shorter) ? 0.3 : Number.POSITIVE_INFINITY;
}

/** The known word that was probably meant. The earlier of two equally likely words wins. */
export function nearestWord(typed: string, known: readonly string[]): string | undefined {
  const scores = known.map((word) => unlikeness(bare(typed), bare(word)));
  const best = Math.min(...scores);
  return Number.isFinite(best) ? known[scores.indexOf(best)] : undefined;
}
