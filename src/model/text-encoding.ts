// Text that is not Unicode does not say which code page it is in. Windows-1252 is a guess, so its reader is told.
import { decodeLegacy, decodeUnicode } from './decode-text.js';
import type { Finding } from './notes.js';
import { quoted } from './survey.js';

const CONTEXT = 20;
const SAMPLE = new RegExp(`[^\\s"',;|]{0,${CONTEXT}}[^\\0-\\x7f][^\\s"',;|]{0,${CONTEXT}}`);

/** `text` is what was so read. There is no finding if it is ASCII, which every code page reads alike. */
export function guessedEncoding(name: string, text: string, cure: string): Finding[] {
  const at = text.search(/[^\0-\x7f]/);
  if (at < 0) return [];
  const sample = SAMPLE.exec(text.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1))?.[0] ?? '';
  return [
    {
      kind: 'text-encoding',
      message: `${name} is not in UTF-8, and was read as Windows-1252 (Western European), which gives ${quoted(sample)}. If it is in another code page, its names are garbled and may match nothing.`,
      cure,
      elements: [],
    },
  ];
}

export const SAVE_AS_UTF8 = 'Save it with the encoding UTF-8.';

/** A comment, so that the guess stays known wherever the text is kept. */
export const GUESS_MARK =
  '# This file was not in UTF-8, and was read as Windows-1252. Delete this line if its names read rightly.';

/** For YAML or JSON. */
export const decodeInput = (bytes: Uint8Array): string =>
  decodeUnicode(bytes) ?? `${decodeLegacy(bytes)}\n${GUESS_MARK}\n`;
