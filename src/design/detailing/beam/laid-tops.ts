// The top bars of the beams that are laid so far, under which the legs of a column's bars must pass.
import { type Extents, extentsOf } from '../../../geometry/box.js';
import { extentOf, type Interval, overlap } from '../../../geometry/intervals.js';
import { add, distance, dot, norm, reject, subtract, unit, type Vec3 } from '../../../geometry/vector.js';
import type { BarSet } from '../../../model/bar-sets.js';
import { remembered } from '../../../model/remembered.js';
import type { DesignContext } from '../../context.js';
import type { BarEnd } from '../embedment.js';
import type { DetailingJob } from '../job.js';

interface Straight {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly diameter: number;
}

/** m. A bar this near to the side of a leg lies in the same web. */
const BESIDE = 0.2;
/** m. Bars that lie this far beyond the reach of a bar's end are not in its way. */
const AROUND = 2;
/** The cosine of 12°, within which a leg runs along a beam. */
const ALONG = 0.978;

export class LaidTops {
  private readonly byRun = new Map<object, { readonly straights: readonly Straight[]; readonly extents: Extents }>();

  place(run: object, sets: readonly BarSet[]): void {
    const straights = sets
      .filter(({ role }) => role === 'top')
      .flatMap(({ corners, shifts, diameter }) =>
        shifts.flatMap((shift) =>
          corners.slice(1).map((to, i) => ({ from: add(corners[i], shift), to: add(to, shift), diameter })),
        ),
      );
    this.byRun.set(run, { straights, extents: extentsOf(straights.flatMap(({ from, to }) => [from, to])) });
  }

  private about(point: Vec3, reach: number): Straight[] {
    const found: Straight[] = [];
    const reaches = ([low, high]: Interval, axis: number): boolean =>
      low - reach < point[axis] && point[axis] < high + reach;
    for (const { straights, extents } of this.byRun.values()) if (extents.every(reaches)) found.push(...straights);
    return found;
  }

  /** The furthest turn, up to `turn`, that leaves the code's gap between a leg along `way` and each layer. */
  clearTurn({ at, direction, diameter, length }: BarEnd, way: Vec3, turn: number, context: DesignContext): number {
    const layers = this.about(at, length + AROUND).flatMap((bar) => {
      if (distance(bar.from, bar.to) < BESIDE || Math.abs(dot(unit(subtract(bar.to, bar.from)), way)) < ALONG)
        return [];
      const [from, to] = [subtract(bar.from, at), subtract(bar.to, at)];
      const along = unit(subtract(to, from));
      const nearest = reject(from, along);
      const isOver = overlap(extentOf([dot(from, way), dot(to, way)]), [BESIDE, length - turn]) > 0;
      if (!isOver || norm(reject(nearest, direction)) > BESIDE) return [];
      const thicker = Math.max(diameter, bar.diameter);
      const gap = context.code.detailing.layerGap(thicker, context.settings.concrete.aggregate);
      return { level: dot(nearest, direction), pitch: thicker + gap };
    });
    return layers
      .sort((a, b) => b.level - a.level)
      .reduce((own, { level, pitch }) => (Math.abs(level - own) < pitch ? level - pitch : own), turn);
  }
}

export const laidTopsOf = remembered((_: DetailingJob) => new LaidTops(), new WeakMap());
