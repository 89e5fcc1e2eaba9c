// Reads the plain formulas of a check's steps, such as `min(1 + √(200/d), 2)`, so that an output can typeset them.

/** `VRd,c` is V with the subscript `Rd,c`. The mark is a prime or a star. */
interface SymbolToken {
  readonly type: 'symbol';
  readonly text: string;
  readonly base: string;
  readonly mark: string;
  readonly subscript: string;
}

export type Token =
  SymbolToken | { readonly type: 'number' | 'function' | 'word' | 'space' | 'sign'; readonly text: string };

const FUNCTIONS = /^(?:min|max|exp|ln|log|sin|cos|tan|cot)$/;
const SMALL_WORDS = new Set(
  'an and any are as at bar bars both but by down each end ends face for foot from ft half head if in into its law line load mm most no none not of on one only or over own per real see side span sum than that the then ties to top two up wall way web when with zero'.split(
    ' ',
  ),
);
/** Such as `cnom` or `Mtop`: one letter, and a subscript that reads like a word. */
const WORDY_SYMBOL = /^.(?:allow|bottom|top|high|min|max|eff|lim|nom|req|prov|red|tot|out)$/;

const NAME = String.raw`(?!Σ)\p{L}(?:[\p{L}\d∞]|['′*](?![a-z]{2}))*`;
const TOKEN = new RegExp(String.raw`(\d+(?:\.\d+)?)|(\s+)|(${NAME}(?:,[\p{L}\d]+)*)|.`, 'gsu');
const SYMBOL_PARTS = /^(EI|EA|RH|qp|Δ.|φ[MNVTF]|φf(?=sy)|.)(['′*]?),?(.*)$/su;

/** Symbols are short, or have a capital, a digit or a Greek letter inside them, or no vowel. */
const isWord = (name: string): boolean =>
  SMALL_WORDS.has(name) || (/^[A-Za-z][a-z']{4,}$/.test(name) && /.[aeiou]/.test(name) && !WORDY_SYMBOL.test(name));

function nameToken(text: string): Token {
  if (FUNCTIONS.test(text)) return { type: 'function', text };
  if (isWord(text)) return { type: 'word', text };
  const [, base, mark, subscript] = SYMBOL_PARTS.exec(text) ?? ['', text, '', ''];
  return { type: 'symbol', text, base, mark, subscript };
}

/** The tokens' texts, joined, give the formula back. */
export function tokensOf(formula: string): Token[] {
  return [...formula.matchAll(TOKEN)].map(([text, number, space, name]) => {
    if (name) return nameToken(text);
    if (number) return { type: 'number', text };
    return { type: space ? 'space' : 'sign', text };
  });
}

/** Among words, a short run of plain letters is more likely a word that the list lacks than a symbol. */
export const standsOutInProse = (token: Token): token is SymbolToken =>
  token.type === 'symbol' && !/^(?:[Aa]|[A-Za-z][a-z']*[aeiou][a-z']*|[aeiou][a-z']+)$/.test(token.text);

interface Phrase {
  readonly tokens: readonly Token[];
  /** It has words outside any bracket. */
  readonly prose: boolean;
}

/** Splits at the commas outside brackets: `Ec,eff I, cracked` is a formula, then a remark. */
export function phrasesOf(formula: string): Phrase[] {
  const phrases = [{ tokens: [] as Token[], prose: false }];
  let depth = 0;
  for (const token of tokensOf(formula)) {
    const phrase = phrases[phrases.length - 1];
    depth += Number(token.text === '(') - Number(token.text === ')');
    if (token.text === ',' && depth === 0) phrases.push({ tokens: [], prose: false });
    else if (token.type !== 'space' || phrase.tokens.length > 0) phrase.tokens.push(token);
    if (token.type === 'word' && depth === 0) phrase.prose = true;
  }
  return phrases;
}
