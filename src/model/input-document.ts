import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml';
import { InputError } from './input-error.js';
import { type Finding, withCure } from './notes.js';
import { GUESS_MARK, guessedEncoding, SAVE_AS_UTF8 } from './text-encoding.js';

export type KeyPath = readonly PropertyKey[];

/** Data that a person wrote, with the means to point at a place in it. */
export interface InputDocument {
  readonly value: unknown;
  /** The file's name, and the line of the key where that is known. */
  readonly place: (path: KeyPath) => string;
  /** What in its writing may have been misread. */
  readonly doubts?: () => Finding[];
}

/** Of one anchor, where an alias within an alias multiplies. */
const MOST_USES = 50;
const MOST_ALIASES = 1000;

/** Reads YAML, and so JSON too. An empty file has the value null. */
export function parseInputDocument(text: string, fileName: string): InputDocument {
  if (text.includes('\0')) throw new InputError(`${fileName}: this is not a text file; YAML or JSON is expected.`);
  const source = text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\u00a0/g, ' ');
  const lineCounter = new LineCounter();
  const document = parseDocument(source, {
    lineCounter,
    prettyErrors: false,
    stringKeys: true,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const placeAt = (offset: number | undefined) =>
    offset === undefined ? fileName : `${fileName}, line ${lineCounter.linePos(offset).line}`;

  const [fault] = [...document.errors, ...document.warnings];
  if (fault?.code !== 'RESOURCE_EXHAUSTION') requireSoundKeysAndAliases(document, placeAt);
  const guessed = (read: () => string): Finding[] =>
    source.includes(GUESS_MARK) ? guessedEncoding(fileName, read(), SAVE_AS_UTF8) : [];
  if (fault) {
    // In Shift-JIS, half of a character can be a bracket or a backslash.
    const causes = guessed(() => source).map(withCure);
    throw new InputError([`${placeAt(fault.pos[0])}: ${describeFault(fault)}`, ...causes].join('\n'));
  }
  return {
    value: plainValue(document, fileName),
    place: (path) => placeAt(offsetOf(document, path)),
    doubts: () => [...decimalCommasIn(document, source, placeAt), ...guessed(() => wordsIn(document))],
  };
}

/** The library's own tests of these take a time that grows with the square of their number. */
function requireSoundKeysAndAliases(document: Document, placeAt: (offset: number | undefined) => string): void {
  const anchors = new Set<string | undefined>();
  let aliases = 0;
  visit(document, {
    Node(_, node) {
      const refusal = (cause: string, at: Node = node) => new InputError(`${placeAt(at.range?.[0])}: ${cause}`);
      if (!isAlias(node)) anchors.add(node.anchor);
      else if (!anchors.has(node.source)) throw refusal('put quotes round text that starts with "*".');
      else if (++aliases > MOST_ALIASES) throw refusal(`the limit is ${MOST_ALIASES} aliases. Write the values out.`);
      const keys = new Set<unknown>();
      for (const key of isMap(node) ? node.items.map((pair) => pair.key).filter(isScalar) : []) {
        if (keys.has(key.value)) throw refusal(`the key "${key.value}" is given twice. Keep one.`, key);
        keys.add(key.value);
      }
    },
  });
}

/** Its keys and values, without its comments. */
function wordsIn(document: Document): string {
  const words: unknown[] = [];
  visit(document, { Scalar: (_, { value }) => void words.push(value) });
  return words.join('\n');
}

const MOST_COMMAS = 10;

/** `[200,5, 0]` is a valid list of three numbers. Where its other commas have a space, two were probably meant. */
function decimalCommasIn(document: Document, source: string, placeAt: (offset: number) => string): Finding[] {
  const found: Finding[] = [];
  visit(document, {
    Seq(_, { items, flow, range }) {
      if (!flow || !range || !items.every((item) => isScalar(item) && typeof item.value === 'number')) return;
      const text = source.slice(range[0], range[1]);
      const [split] = (/,\s/.test(text) && /(?<=[[\s])[-+]?\d+,\d+(?=,\s|\s*\])/.exec(text)) || [];
      if (!split || found.length === MOST_COMMAS) return;
      found.push({
        kind: 'decimal-comma',
        message: `${placeAt(range[0])}: "${split}" may be one number or two. It is read as two.`,
        cure: 'Write decimals with a point, or put a space after each comma of the list.',
        elements: [],
      });
    },
  });
  return found;
}

function describeFault(fault: YAMLError): string {
  switch (fault.code) {
    case 'RESOURCE_EXHAUSTION':
      return 'lists or keys are nested too deeply here.';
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
    return document.toJS({ maxAliasCount: MOST_USES });
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(
      `${fileName}: its YAML aliases cannot be expanded: the limit is ${MOST_USES} uses of one anchor. Write the values out.`,
    );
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
