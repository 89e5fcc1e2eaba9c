import type { DesignContext } from '../context.js';
import { type Cage, placeBars } from './cage.js';
import { type Layout, layoutsFor } from './layouts.js';
import type { ColumnOutline } from './outline.js';
import { remembered } from './remembered.js';

/** The cages of one outline and one size of tie. Each is placed when first asked for, and serves every lift. */
export interface CageStock {
  /** Lightest first. */
  readonly layouts: readonly Layout[];
  readonly heaviest: Cage | undefined;
  cageOf(layout: Layout): Cage | undefined;
}

export function cageStock(outline: ColumnOutline, tieDiameter: number, context: DesignContext): CageStock {
  const layouts = layoutsFor(outline, tieDiameter, context);
  const cageOf = remembered((layout: Layout) => placeBars(outline, layout, context));
  const last = layouts.findLast(cageOf);
  return { layouts, cageOf, heaviest: last && cageOf(last) };
}
