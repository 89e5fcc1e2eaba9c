// Text that is safe to print and fits its columns.

export const LINE_WIDTH = 100;

const CONTROLS = /[\p{Cc}\p{Bidi_Control}\s]+/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;
const ANSI_CODES = { bold: '1', red: '1;31', yellow: '33', cyan: '36' };

export type Paint = (style: keyof typeof ANSI_CODES, text: string) => string;

export const painter = (colour: boolean): Paint =>
  colour ? (style, text) => `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : (_, text) => text;

/** A model's text must not move the cursor, recolour the terminal or forge a line. */
const neutralised = (text: string): string => text.replace(CONTROLS, ' ').trim();

const widthOf = (text: string): number => [...text].reduce((sum, character) => sum + (WIDE.test(character) ? 2 : 1), 0);

export function clipped(text: string, width: number): string {
  const clean = neutralised(text);
  if (widthOf(clean) <= width) return clean;
  const kept = [...clean].slice(0, width - 1);
  while (widthOf(kept.join('')) > width - 1) kept.pop();
  return `${kept.join('')}…`;
}

export function padded(text: string, width: number): string {
  const shown = clipped(text, width);
  return shown + ' '.repeat(width - widthOf(shown));
}

/** Breaks between words; later lines hang under the first one's text. */
export function wrapped(prefix: string, text: string, mostLines = Infinity): string[] {
  const width = LINE_WIDTH - prefix.length;
  const lines: string[] = [];
  for (const word of neutralised(text).split(' ')) {
    const last = lines.length - 1;
    const joins = last >= 0 && (lines.length === mostLines || widthOf(`${lines[last]} ${word}`) <= width);
    if (joins) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line, i) => (i === 0 ? prefix : ' '.repeat(prefix.length)) + clipped(line, width));
}
