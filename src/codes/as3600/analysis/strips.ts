// AS 3600-2009 6.1.4 and 6.9.5: the strips of a two-way slab, their shares of moment, and openings in them.
import type { Bound } from '../../least-values.js';

/** To each side of a row of supports: the next row, or the slab's edge. */
export type Side = { readonly next: number } | { readonly edge: number };

const reach = (sides: readonly Side[], share: number): number =>
  sides.reduce((sum, side) => sum + ('next' in side ? share * side.next : side.edge), 0);

/** 6.1.4.2. */
export const designStripWidth = (sides: readonly Side[]): number => reach(sides, 1 / 2);

/** 6.1.4.1. */
export const columnStripWidth = (sides: readonly Side[], L: number): number => Math.min(reach(sides, 1 / 4), L / 2);

/** Table 6.9.5.3: the column strip's share. For strength it is a range. */
export const COLUMN_STRIP_SHARES = {
  interior: { strength: [0.6, 1], service: 0.75 },
  spandrel: { strength: [0.75, 1], service: 0.75 },
  exterior: { strength: [0.75, 1], service: 1 },
  positive: { strength: [0.5, 0.7], service: 0.6 },
} as const;

/** One way of an opening: its size, and the strip whose bars that size cuts. In mm. */
interface OpeningSide {
  readonly size: number;
  readonly strip: 'column' | 'middle';
  readonly width: number;
}

/** 6.9.5.5. */
export function openingBounds(name: string, along: OpeningSide, across: OpeningSide): Bound[] {
  const share = [1, 1 / 4, 1 / 8][[along, across].filter(({ strip }) => strip === 'column').length];
  return [
    { what: `length of ${name}`, actual: along.size, most: share * along.width, unit: 'mm' },
    { what: `width of ${name}`, actual: across.size, most: share * across.width, unit: 'mm' },
  ];
}
