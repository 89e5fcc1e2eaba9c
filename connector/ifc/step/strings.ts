// String literals of ISO 10303-21. File text is held one character a byte, so that writing back keeps every byte.
import { decodeLegacy } from '../../../src/model/decode-text.js';

const ESCAPE =
  /''|\\\\|\\X2\\((?:[0-9a-f]{4})*)\\X0\\|\\X4\\((?:[0-9a-f]{8})*)\\X0\\|\\X\\([0-9a-f]{2})|\\S\\(''|.)|\\P([A-I])\\/gi;
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** The standard allows ASCII alone, but exporters and editors leave UTF-8 or Windows-1252 in strings. */
function decodeRawBytes(text: string): string {
  if (!/[\x80-\xff]/.test(text)) return text;
  try {
    return utf8.decode(Buffer.from(text, 'latin1'));
  } catch {
    return decodeLegacy(Buffer.from(text, 'latin1'));
  }
}

function codePoint(hex: string): string {
  const code = Number.parseInt(hex, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

/** `page` is the letter of a `\P?\` directive: A to I stand for ISO 8859-1 to 8859-9. */
function upperHalf(character: string, page: string): string {
  const code = character.charCodeAt(0) + 128;
  if (page === 'A') return String.fromCharCode(code);
  return new TextDecoder(`iso-8859-${page.charCodeAt(0) - 64}`).decode(Uint8Array.of(code));
}

/** `literal` includes its quotes. Line breaks inside a literal are layout, not content. */
export function decodeString(literal: string): string {
  const content = literal.slice(1, -1);
  if (!/['\\\r\n\x80-\xff]/.test(content)) return content;
  let page = 'A';
  return decodeRawBytes(content.replace(/[\r\n]/g, '')).replace(
    ESCAPE,
    (match: string, two?: string, four?: string, one?: string, shifted?: string, newPage?: string): string => {
      if (two !== undefined) return two.replace(/.{4}/g, codePoint);
      if (four !== undefined) return four.replace(/.{8}/g, codePoint);
      if (one !== undefined) return codePoint(one);
      if (shifted !== undefined) return upperHalf(shifted, page);
      if (newPage === undefined) return match[0];
      page = newPage.toUpperCase();
      return '';
    },
  );
}

const hexOf = (run: string, digits: number): string =>
  Array.from(run, (character) => (character.codePointAt(0) ?? 0).toString(16).padStart(digits, '0'))
    .join('')
    .toUpperCase();

/** Spells every character beyond ASCII as an escape. */
export function escapeNonAscii(text: string): string {
  return text
    .replace(/[\u{10000}-\u{10ffff}]+/gu, (run) => `\\X4\\${hexOf(run, 8)}\\X0\\`)
    .replace(/[\x7f-\uffff]+/g, (run) => `\\X2\\${hexOf(run.replace(/[\ud800-\udfff]/g, '\ufffd'), 4)}\\X0\\`);
}

export function encodeString(text: string): string {
  const visible = text.replace(/['\\]/g, '$&$&').replace(/[^ -\uffff]+/g, (run) => `\\X2\\${hexOf(run, 4)}\\X0\\`);
  return `'${escapeNonAscii(visible)}'`;
}

const AFTER_STRING = /\s*(?:[,)]|\/\*|$)/y;

/**
 * The position after the literal that opens at `start`. A quote closes it only before a delimiter, which
 * lets through the undoubled apostrophes that some exporters write.
 */
export function endOfString(text: string, start: number): number {
  for (let at = text.indexOf("'", start + 1); at >= 0; at = text.indexOf("'", at + 1)) {
    if (text[at + 1] === "'") {
      at++;
      continue;
    }
    AFTER_STRING.lastIndex = at + 1;
    if (AFTER_STRING.test(text)) return at + 1;
  }
  return text.length;
}
