// JSON in pieces. A large building's results are longer than the longest string that Node can hold.

/** Characters gathered before a piece is handed on. */
const PIECE = 2 ** 20;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

function* fragments(value: unknown, depth: number): Generator<string> {
  if (depth > 0 && Array.isArray(value)) {
    yield '[';
    for (const [index, item] of value.entries()) {
      if (index > 0) yield ',';
      yield JSON.stringify(item) ?? 'null';
    }
    yield ']';
  } else if (depth > 0 && isPlain(value)) {
    yield '{';
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    for (const [index, [key, item]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      yield* fragments(item, depth - 1);
    }
    yield '}';
  } else yield JSON.stringify(value);
}

/** Together they are `JSON.stringify` of some plain data, and then `end`. Only the outer `depth` levels are split. */
export function* jsonPieces(value: object, depth: number, end = ''): Generator<Uint8Array> {
  let gathered = '';
  for (const fragment of fragments(value, depth)) {
    gathered += fragment;
    if (gathered.length < PIECE) continue;
    yield Buffer.from(gathered);
    gathered = '';
  }
  yield Buffer.from(gathered + end);
}
