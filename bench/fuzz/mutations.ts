// Seeded damage to a sample's text.
import { createHash } from 'node:crypto';
import { seededRandom } from '../../src/engine/analyses/stability.js';

/** A whole number from 0 up to, but without, `count`. */
export type Draw = (count: number) => number;
export type Mutation = (text: string, draw: Draw) => string;

/** The same words always give the same draws. */
export function drawsOf(...words: readonly (string | number)[]): Draw {
  const random = seededRandom(1 + (createHash('sha256').update(words.join()).digest().readUInt32LE() % 2147483646));
  return (count) => Math.floor((random() + 0.5) * count);
}

export const pick = <Item>(items: readonly Item[], draw: Draw): Item => items[draw(items.length)];

/** Characters. Work that grows with the square of this takes seconds. */
const STRETCH = 100_000;
const MARKS = [...'()[]{},;:\'"#$*&!|\\/-+.= \t\n\0%<>@~1aé😀\ud800', '/*', '\\X2\\', '\r\n', '__proto__', ''];
const NUMBERS = ['0', '-1', '1', '0.5', '1e-9', '1e-300', '1e9', '-1e9', '4294967296', '1e308', '1e999', 'NaN'];

const spliced = (text: string, at: number, length: number, insert: string): string =>
  text.slice(0, at) + insert + text.slice(at + length);

const atMatch =
  (pattern: RegExp, change: (found: string, all: readonly string[], draw: Draw) => string): Mutation =>
  (text, draw) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return text;
    const { index, 0: found } = pick(matches, draw);
    const all = matches.map(([own]) => own);
    return spliced(text, index, found.length, change(found, all, draw));
  };

const mistype: Mutation = (text, draw) => spliced(text, draw(text.length + 1), draw(4), pick(MARKS, draw));
const cutOff: Mutation = (text, draw) => text.slice(0, draw(text.length + 1));

/** A long run of a few characters finds deep recursion, and patterns that backtrack. */
const stretch: Mutation = (text, draw) => {
  const at = draw(text.length + 1);
  const unit = (draw(2) ? text.slice(at, at + 1 + draw(pick([2, 12, 60], draw))) : pick(MARKS, draw)) || ' ';
  return spliced(text, at, 0, unit.repeat(STRETCH / unit.length) + pick(['', '!', 'x'], draw));
};

const oddNumber = atMatch(/(?<![\w#.])-?\d+(?:\.\d*)?(?:e[+-]?\d+)?/gi, (found, all, draw) =>
  pick([pick(NUMBERS, draw), pick(all, draw), String(Number(found) * pick([-1, 1e-3, 1e3, 1.001], draw))], draw),
);
const oddLine = atMatch(/^.*\n/gm, (line, all, draw) => pick(['', line + line, pick(all, draw)], draw));
const otherWord = atMatch(/[a-z][\w-]+/gi, (_, all, draw) => pick(all, draw));

/** To another entity, which makes cycles, or to none. */
const otherReference = atMatch(/(?<=[(,])#\d+/g, (found, all, draw) =>
  pick([pick(all, draw), `#${Number(found.slice(1)) + draw(9) - 2}`, '#999999', '$', `${found},${found}`], draw),
);
const oddReal = atMatch(/(?<=[(,])-?\d+\.\d*(?=[,)])/g, (found, all, draw) =>
  pick(['0.', '1.E-7', '1.E7', pick(all, draw), (Number(found) * pick([-1, 1e-3, 30], draw)).toFixed(6)], draw),
);

type Holder = Record<string, unknown>;

function slotsIn(value: unknown, slots: [Holder, string][] = []): [Holder, string][] {
  if (typeof value !== 'object' || value === null) return slots;
  for (const [key, own] of Object.entries(value)) {
    slots.push([value as Holder, key]);
    slotsIn(own, slots);
  }
  return slots;
}

/** Changes one value of valid JSON, and leaves any other text alone. */
const inJson =
  (isWanted: (value: unknown) => boolean, change: (own: unknown, other: unknown, draw: Draw) => unknown): Mutation =>
  (text, draw) => {
    try {
      const root: unknown = JSON.parse(text);
      const slots = slotsIn(root).filter(([holder, key]) => isWanted(holder[key]));
      const [[holder, key], [otherHolder, otherKey]] = [pick(slots, draw), pick(slots, draw)];
      holder[key] = structuredClone(change(holder[key], otherHolder[otherKey], draw));
      return JSON.stringify(root);
    } catch {
      return text;
    }
  };

const oddValue = inJson(
  (value) => typeof value !== 'number',
  (own, other, draw) => pick([undefined, null, true, 0, '', [], {}, [own], [null], other, other], draw),
);
const otherText = inJson(
  (value) => typeof value === 'string',
  (_, other) => other,
);
const oddAmount = inJson(
  (value) => typeof value === 'number',
  (own, other, draw) => pick([0, other, Number(own) * pick([-1, 1e-3, 0.1, 0.5, 2, 10, 1e3], draw)], draw),
);

/** Each entry is as likely as any other. */
export const MUTATIONS = {
  text: [mistype, mistype, mistype, oddNumber, oddNumber, oddNumber, oddLine, oddLine, otherWord, cutOff, stretch],
  bytes: [mistype, mistype, mistype, mistype, cutOff],
  names: [mistype, otherWord, oddNumber, stretch],
  step: [otherReference, otherReference, otherReference, oddReal, oddNumber, otherWord, oddLine, mistype, stretch],
  solids: [oddReal, oddReal, oddReal, otherReference],
  json: [oddValue, oddValue, otherText, otherText, oddAmount, oddAmount, oddNumber, oddNumber, mistype, stretch],
  amounts: [oddAmount],
  swaps: [(text, draw) => text.replace(/\d/g, (digit) => (draw(3) ? digit : String(draw(2) && draw(5))))],
} as const satisfies Record<string, readonly Mutation[]>;
