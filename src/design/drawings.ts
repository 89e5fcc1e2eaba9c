// What the drawings of all kinds of member share.
import { grow } from '../geometry/clipping.js';
import { type Polygon, rectangle } from '../geometry/polygon.js';
import { type Check, worstCheck } from '../model/check.js';
import type { Drawing, SectionDrawing } from '../model/drawing.js';
import { spacingLabel } from './bars.js';
import { NO_BARS } from './member-bars.js';

/** Makes them when they are wanted. */
export type Drawings = () => readonly Drawing[];

/** For drawings that cost less to make at once than their forces would to keep. */
export const alreadyDrawn =
  (drawings: readonly Drawing[]): Drawings =>
  () =>
    drawings;

/** The part that has the worst of the checks that were made. */
export function worstPart<Part>(parts: readonly Part[], checksOf: (part: Part) => readonly Check[]): Part | undefined {
  const worst = worstCheck(parts.flatMap(checksOf).filter(({ status }) => status !== 'not-checked'));
  return worst && parts.find((part) => checksOf(part).includes(worst));
}

/** The concrete within the centre line of links. */
export const insideLinks = (concrete: Polygon, cover: number, diameter: number): Polygon[] =>
  grow([concrete], -(cover + diameter / 2));

/** Evenly spaced bars of one direction. */
export interface DrawnLayer {
  readonly name: string;
  readonly diameter: number;
  readonly spacing: number;
  /** Above the lower face. */
  readonly level: number;
  /** Otherwise they lie in the cut. */
  readonly crosses: boolean;
  /** From the middle, where they are not even. */
  readonly places?: readonly number[];
}

/** The places of `count` bars, centred on zero. */
export const rowOf = (count: number, spacing: number): number[] =>
  Array.from({ length: count }, (_, i) => (i - (count - 1) / 2) * spacing);

/** A metre of a plate, or the `whole` width of one, with the cover at its edges. */
export function plateSection(
  title: string,
  thickness: number,
  layers: readonly DrawnLayer[],
  whole?: { readonly width: number; readonly cover: number },
): SectionDrawing {
  const { width, cover } = whole ?? { width: 1, cover: 0 };
  const reach = width / 2 - cover;
  const countOf = ({ diameter, spacing }: DrawnLayer): number =>
    whole ? Math.floor((2 * reach - diameter) / spacing) + 1 : Math.round(1 / spacing);
  const present = layers.filter(({ spacing }) => spacing < NO_BARS.spacing);
  return {
    type: 'section',
    title,
    caption: `${layers.map(({ name, diameter, spacing }) => `${spacingLabel(diameter, spacing)} ${name}`).join(', ')}.`,
    concrete: rectangle(width, thickness, [0, thickness / 2]),
    bars: present
      .filter(({ crosses }) => crosses)
      .flatMap((layer) =>
        (layer.places ?? rowOf(countOf(layer), layer.spacing)).map((x) => ({
          at: [x, layer.level] as const,
          diameter: layer.diameter,
        })),
      ),
    runs: present
      .filter(({ crosses }) => !crosses)
      .map(({ level, diameter }) => ({
        path: [-reach, reach].map((x) => [x, level] as const),
        closed: false,
        diameter,
      })),
  };
}
