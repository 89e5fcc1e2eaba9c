import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type YAMLError } from 'yaml';
import { InputError } from './input-error.js';

export type KeyPath = readonly PropertyKey[];

/** Data that a person wrote, with the means to point at a place in it. */
export interface InputDocument {
  readonly value: unknown;
  /** The file's name, and the line of the key where that is known. */
  readonly place: (path: KeyPath) => string;
}

const MOST_ALIASES = 50;

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? new TextDecoder('latin1').decode(bytes) : text;
}

/** Reads YAML, and so JSON too. An empty file has the value null. */
export function parseInputDocument(text: string, fileName: string): InputDocument {
  if (text.includes('\0')) throw new InputError(`${fileName}: this is not a text file; YAML or JSON is expected.`);
  const source = text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\u00a0/g, ' ');
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { lineCounter, prettyErrors: false, stringKeys: true, logLevel: 'error' });
  const placeAt = (offset: number | undefined) =>
    offset === undefined ? fileName : `${fileName}, line ${lineCounter.linePos(offset).line}`;

  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      throw new InputError(`${placeAt(alias.range?.[0])}: put quotes round text that starts with "*".`);
    },
  });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw new InputError(`${placeAt(fault.pos[0])}: ${describeFault(fault, source)}`);
  return { value: plainValue(document, fileName), place: (path) => placeAt(offsetOf(document, path)) };
}

function describeFault(fault: YAMLError, source: string): string {
  switch (fault.code) {
    case 'DUPLICATE_KEY':
      return `the key "${/[^\s:"']+/.exec(source.slice(fault.pos[0]))?.[0]}" is given twice. Keep one.`;
    case 'MULTIPLE_DOCS':
      return 'a second document starts here. Remove the "---" line.';
    case 'TAB_AS_INDENT':
      return 'the line is indented with a tab. YAML needs spaces.';
    default:
      return `this is not valid YAML or JSON. ${fault.message}.`;
  }
}

function plainValue(document: Document, fileName: string): unknown {
  try {
    return document.toJS({ maxAliasCount: MOST_ALIASES });
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(`${fileName}: its YAML aliases cannot be expanded. ${error.message}.`);
  }
}

/** The position of the deepest key on the path that the document has. */
function offsetOf(document: Document, path: KeyPath): number | undefined {
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const marker = pair ? pair.key : node;
    if (isNode(marker)) offset = marker.range?.[0];
  }
  return offset;
}
