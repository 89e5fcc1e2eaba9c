import { mapPolygon, type Polygon } from '../../geometry/polygon.js';
import { remembered, rememberedFor } from '../../model/remembered.js';
import type { DesignContext } from '../context.js';
import { type Cage, placeBars } from './cage.js';
import { type Layout, layoutsFor } from './layouts.js';
import { type ColumnOutline, columnOutline } from './outline.js';

/** The cages of one outline and one size of tie. Each is placed when first asked for, and serves every lift. */
export interface CageStock {
  /** Lightest first. */
  readonly layouts: readonly Layout[];
  readonly heaviest: Cage | undefined;
  cageOf(layout: Layout): Cage | undefined;
}

type StockByTie = (tieDiameter: number) => CageStock;

const sharedStock = rememberedFor((section: Polygon, context: DesignContext): StockByTie | undefined => {
  const outline = columnOutline(section, context);
  return outline && remembered((tieDiameter: number) => cageStock(outline, tieDiameter, context));
});

/**
 * Undefined when the section encloses nothing. A building has few sections and many columns, so sections that agree
 * to a hundredth of a millimetre share their cages.
 */
export function stockedOutline(section: Polygon, context: DesignContext): StockByTie | undefined {
  const rounded = mapPolygon(section, ([x, y]) => [Math.round(x * 1e5) / 1e5, Math.round(y * 1e5) / 1e5]);
  return sharedStock(rounded, context);
}

function cageStock(outline: ColumnOutline, tieDiameter: number, context: DesignContext): CageStock {
  const layouts = layoutsFor(outline, tieDiameter, context);
  const cageOf = remembered((layout: Layout) => placeBars(outline, layout, context));
  const last = layouts.findLast(cageOf);
  return { layouts, cageOf, heaviest: last && cageOf(last) };
}
