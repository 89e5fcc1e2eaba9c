// Bars as an engineer writes them, such as 3H20 or H8@150.
import { z } from 'zod';

/** m. */
interface Pitched {
  readonly diameter: number;
  readonly spacing: number;
  /** Of links, where they are given. */
  readonly legs?: number;
}

/** The diameters of each layer, m, from the face inwards. */
export type Layers = readonly (readonly number[])[];

/** Along the model's x and then its y, or one for both ways. */
type Meshes = string | readonly string[];

/** An override's bars, as they were written. Each has been found readable. */
export interface WrittenBars {
  readonly bottom?: Meshes;
  readonly top?: Meshes;
  readonly side?: string;
  readonly main?: string;
  readonly links?: string;
  readonly vertical?: string;
  readonly horizontal?: string;
  readonly curtains?: 1 | 2;
}

const SIZE = String.raw`(?:[HTYNBDKØø⌀Φφϕ]|dia)\s*(\d{1,2}(?:\.\d)?)`;
const COUNTED = new RegExp(String.raw`^(\d{1,2})\s*(?:[-x×]|no\.?)?\s*${SIZE}$`, 'i');
const PITCHED = new RegExp(
  String.raw`^(?:([1-9])\s*(?:legs?|[-x×])?\s*)?${SIZE}\s*(?:[@/\-ks]|at|c(?:/?c)?)\s*(\d{2,3})(?:\s*(?:mm|c/?c|crs))?$`,
  'i',
);
/** BS 4483's square fabrics, by their wires at 200 mm. */
const FABRICS: Readonly<Record<string, number>> = { A142: 6, A193: 7, A252: 8, A393: 10 };

/** mm. A closer pitch was written in centimetres, or lost a digit. */
const CLOSEST = 40;

/** Characters. Longer words are not read, since the patterns would try every way to share out their spaces. */
const LONGEST = 200;

const isSize = (millimetres: number): boolean => millimetres >= 4 && millimetres <= 50;

/** From such as `3H20`, `2H25+1H20`, or `4H25 / 2H20` for two layers. */
export function layersIn(words: string): Layers | undefined {
  if (words.length > LONGEST) return undefined;
  const groups = words.split('/').map((layer) => layer.split('+').map((group) => COUNTED.exec(group.trim())));
  if (!groups.flat().every((found) => found && Number(found[1]) > 0 && isSize(Number(found[2])))) return undefined;
  return groups.map((layer) => layer.flatMap((found) => Array(Number(found?.[1])).fill(Number(found?.[2]) / 1000)));
}

/** From such as `H12@200`, `Ø8/150`, `4 legs H8@150` or `A393`. */
export function pitchedIn(words: string): Pitched | undefined {
  if (words.length > LONGEST) return undefined;
  const wire = FABRICS[words.trim().toUpperCase()];
  if (wire) return { diameter: wire / 1000, spacing: 0.2 };
  const [, legs, size, pitch] = PITCHED.exec(words.trim())?.map(Number) ?? [];
  if (!isSize(size) || !(pitch > size && pitch >= CLOSEST)) return undefined;
  return { diameter: size / 1000, spacing: pitch / 1000, ...(legs > 0 && { legs }) };
}

const isMesh = (words: string): boolean => pitchedIn(words) !== undefined && !pitchedIn(words)?.legs;

/** What is wrong, where the words have the right form. */
function faultIn(given: unknown): string {
  const texts = [given].flat().map((text) => String(text).slice(0, LONGEST));
  const pitch = texts.map((text) => Number(PITCHED.exec(text.trim())?.[3])).find((own) => own < CLOSEST);
  if (pitch !== undefined) return `A pitch of ${pitch} mm is too close. `;
  const sizes = texts.flatMap((text) => [...text.matchAll(/(?:^|[^a-z])[HTYNBDKØ]\s*(\d+)/gi)]);
  const size = sizes.map(([, own]) => Number(own)).find((own) => !isSize(own));
  return size === undefined ? '' : `No bar is ${size} mm thick. `;
}

const words = (isReadable: (text: string) => unknown, example: string) =>
  z.string(`Write it as ${example}.`).refine((text) => Boolean(isReadable(text)), {
    error: ({ input }) => `${faultIn(input)}Write it as ${example}, in millimetres.`,
  });

const mesh = words(isMesh, '"H12@200"');
const counted = words((text) => layersIn(text)?.length === 1, '"4H20" or "4H25+4H16"');
const FACE = 'Write it as "3H20" for a beam, or as "H12@200" or a pair of those for a slab, in millimetres.';
const face = z
  .union([z.string(), z.array(z.string())], FACE)
  .refine(
    (given) =>
      typeof given === 'string' ? Boolean(layersIn(given)) || isMesh(given) : given.length === 2 && given.every(isMesh),
    { error: ({ input }) => faultIn(input) + FACE },
  );

export const writtenBarsSchema = z
  .strictObject({
    bottom: face
      .optional()
      .describe('Of a beam, such as 3H20; of a slab or pad, such as H12@200, or a pair for x and y'),
    top: face.optional().describe('Likewise'),
    side: counted.optional().describe("On each side of a beam's web"),
    main: counted.optional().describe("A column's bars, such as 8H20; the first go in its corners"),
    links: words(pitchedIn, '"H8@150" or "4 legs H8@150"')
      .optional()
      .describe("A beam's links or a column's ties; in a slab, single legs on a square grid"),
    vertical: mesh.optional().describe("In each of a wall's curtains"),
    horizontal: mesh.optional().describe('Likewise'),
    curtains: z.literal([1, 2]).optional().describe('Of a wall; 2 by default'),
  })
  .refine((bars) => bars.bottom ?? bars.top ?? bars.main ?? bars.vertical, {
    when: ({ issues }) => issues.length === 0,
    error: 'Give bottom or top bars, the main bars of a column, or the vertical bars of a wall.',
  });

export const describeBars = (bars: WrittenBars | WrittenCorbelBars): string =>
  Object.entries(bars)
    .map(([place, given]) => `${place} ${[given].flat().join(' × ')}`)
    .join('; ');

/** A corbel's bars, as they were written. Each has been found readable. */
export interface WrittenCorbelBars {
  readonly tie: string;
  readonly links: string;
  readonly end?: 'loops' | 'plate';
}

/** From readable words for bars of one size, such as `4H16`. */
export function countedIn(text: string): { readonly count: number; readonly diameter: number } {
  const bars = layersIn(text)?.flat() ?? [];
  return { count: bars.length, diameter: bars[0] };
}

const ofOneSize = words((text) => layersIn(text) && COUNTED.test(text.trim()), '"4H16"');

export const corbelBarsSchema = z.strictObject({
  tie: ofOneSize.describe('The legs of its tie, such as 4H16'),
  links: ofOneSize.describe('Its closed links, such as 3H10'),
  end: z.enum(['loops', 'plate']).optional().describe('How the tie is anchored under the bearing; loops by default'),
});
