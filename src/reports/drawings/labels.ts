// Places lettering where it covers least.
import { type Bounds2, boundsOf } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { boundsOfLettering, type Lettering } from './figure.js';

interface Place {
  readonly lettering: Lettering;
  /** Places on one bar follow each other, and share this list. */
  readonly bar?: readonly Vec2[];
}

function boundsOfBar(bar: readonly Vec2[], lettering: Lettering): Bounds2 {
  const [{ min, max }, pen] = [boundsOf(bar), 0.15 * lettering.height];
  return { min: [min[0] - pen, min[1] - pen], max: [max[0] + pen, max[1] + pen] };
}

/** Of the area that the best place covers. Rounding must not choose between places that cover the same. */
const AS_CLEAR = 1e-9;

export class Labels {
  /** Left, bottom, right and top of each. */
  private readonly taken: number[] = [];

  /** The first of the choices whose lettering and bar cover least of the earlier ones. */
  clearest<Choice extends Place>(choices: Iterable<Choice>): Choice {
    let best: Choice | undefined;
    let least = Infinity;
    let lastBar: Place['bar'];
    let byBar = 0;
    for (const choice of choices) {
      const { lettering, bar } = choice;
      if (bar !== lastBar) byBar = bar ? this.coveredBy(boundsOfBar(bar, lettering), least) : 0;
      lastBar = bar;
      const covered = byBar < least ? byBar + this.coveredBy(boundsOfLettering(lettering), least - byBar) : Infinity;
      if (best && !(covered < least * (1 - AS_CLEAR))) continue;
      [best, least] = [choice, covered];
      if (covered === 0) break;
    }
    if (!best) throw new RangeError('A label needs a place');
    this.take(boundsOfLettering(best.lettering));
    if (best.bar) this.take(boundsOfBar(best.bar, best.lettering));
    return best;
  }

  private take({ min, max }: Bounds2): void {
    this.taken.push(min[0], min[1], max[0], max[1]);
  }

  /** It stops counting at `enough`. */
  private coveredBy({ min: [left, bottom], max: [right, top] }: Bounds2, enough: number): number {
    const { taken } = this;
    let covered = 0;
    for (let at = 0; at < taken.length; at += 4) {
      if (taken[at] >= right || taken[at + 2] <= left || taken[at + 1] >= top || taken[at + 3] <= bottom) continue;
      const across = Math.min(right, taken[at + 2]) - Math.max(left, taken[at]);
      covered += across * (Math.min(top, taken[at + 3]) - Math.max(bottom, taken[at + 1]));
      if (covered >= enough) break;
    }
    return covered;
  }
}
