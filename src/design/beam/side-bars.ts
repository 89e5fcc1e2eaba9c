// Bars up the sides of a web. They control cracks and spread the pull of torsion; no resistance counts on them.
import { BAR_DIAMETERS, barArea } from '../bars.js';
import { isTwisted } from './links.js';
import type { Truss } from './truss.js';

export interface SideBars {
  /** On each side. */
  readonly count: number;
  readonly diameter: number;
}

/** A tall or deep web gets a skin, as in EN 1992-1-1 7.3.3(3) and 9.7: `ratio` is of one side's bars to the web. */
const SKIN = { height: 1, pitch: 0.25, ratio: 0.001 };
const THINNEST = 0.01;

export function sideBarsOf(truss: Truss): SideBars | undefined {
  const { outline, context, leverArm } = truss.span;
  const hasSkin = outline.height >= SKIN.height || leverArm !== undefined;
  if (!hasSkin && !isTwisted(truss)) return undefined;
  const widest = hasSkin ? SKIN.pitch : context.code.detailing.torsionBarSpacing;
  const [bottom, top] = [truss.bars.bottom, truss.bars.top].map(({ rows }) => rows[rows.length - 1].row.level);
  const count = Math.ceil((top - bottom) / widest - 1e-9) - 1;
  const area = hasSkin ? (SKIN.ratio * outline.shearWidth * (top - bottom)) / (count + 1) : 0;
  const diameter = BAR_DIAMETERS.find((size) => size >= THINNEST && barArea(size) >= area);
  return count > 0 ? { count, diameter: diameter ?? Math.max(...BAR_DIAMETERS) } : undefined;
}
