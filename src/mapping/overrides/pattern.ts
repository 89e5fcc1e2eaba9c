const ANY_RUN = Symbol('*');
const ANY_ONE = Symbol('?');

const folded = (text: string): string => text.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();

function tokensOf(pattern: string): (string | symbol)[] {
  return (folded(pattern).match(/\\[*?]|./gsu) ?? []).map((token) => {
    if (token === '*') return ANY_RUN;
    return token === '?' ? ANY_ONE : token.replace(/^\\(?=.)/, '');
  });
}

/**
 * Whether a whole text fits a pattern of `*` and `?`, whatever its case and spacing.
 * Only the last `*` is ever retried, so the work is at most the product of the two lengths.
 */
export function patternMatcher(pattern: string): (text: string) => boolean {
  const tokens = tokensOf(pattern);
  return (text) => {
    const characters = [...folded(text)];
    let [next, at, lastRun, runEnd] = [0, 0, -1, 0];
    while (at < characters.length) {
      if (tokens[next] === ANY_RUN) [lastRun, runEnd] = [next++, at];
      else if (tokens[next] === ANY_ONE || tokens[next] === characters[at]) [next, at] = [next + 1, at + 1];
      else if (lastRun >= 0) [next, at] = [lastRun + 1, ++runEnd];
      else return false;
    }
    return tokens.slice(next).every((token) => token === ANY_RUN);
  };
}
