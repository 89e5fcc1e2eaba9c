// Where snow piles up: against steps and parapets, and in valleys.
import { driftLength, obstructionDrift, stepDrift } from '../../../codes/en1991/snow/drifts.js';
import { FLAT_SHAPE, valleyShape } from '../../../codes/en1991/snow/roof-load.js';
import { grow, intersection } from '../../../geometry/clipping.js';
import { type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { centroid } from '../../../geometry/polygon.js';
import { addScaled2, distance2, dot2, leftOf, subtract2, unit2, type Vec2 } from '../../../geometry/vector.js';
import { blocksOf } from '../envelope/blocks.js';
import { facadesUnder } from '../envelope/skyline.js';
import {
  type Envelope,
  type Facade,
  fallOf,
  heightAt,
  isPitched,
  pitchOf,
  type Roof,
  type Side,
} from '../envelope/types.js';
import { spanAlong } from '../plan.js';

/** A wedge of snow that thins to the flat roof's load, going `away` from a line. */
export interface Drift {
  readonly name: string;
  readonly on: readonly Roof[];
  readonly away: Vec2;
  /** Where it starts and ends in that direction, and its extent to the left. */
  readonly reach: Interval;
  readonly breadth: Interval;
  /** μ at the start. */
  readonly peak: number;
}

/** m. A shorter wall gathers no drift. */
const SHORTEST_WALL = 0.77;

/** `sk` is in kN/m². Between two taller parts, Norway takes the drift's own length for b2 (NA.5.3.6). */
export function driftsOn(envelope: Envelope, sk: number, inNorway: boolean): Drift[] {
  const { roofs, projections, decks, upstands, ground } = envelope;
  const blocks = blocksOf(envelope);
  const sameRoof = (roof: Roof): readonly Roof[] => blocks.find((block) => block.roofs.includes(roof))?.roofs ?? [roof];
  const widthOf = (roof: Roof, direction: Vec2): number =>
    lengthOf(
      spanAlong(
        sameRoof(roof).flatMap(({ polygon }) => polygon.outline),
        direction,
      ),
    );
  const against = (
    name: string,
    side: Side,
    sense: number,
    peakOf: (h: number, away: Vec2, below: Roof) => number,
  ): Drift[] => {
    const { from, to, foot, top, below } = side;
    if (!below || distance2(from, to) < SHORTEST_WALL) return [];
    const away = addScaled2([0, 0], leftOf(unit2(subtract2(to, from))), sense);
    const [h, start] = [Math.max(top[0] - foot[0], top[1] - foot[1]), dot2(from, away)];
    const [reach, breadth] = [[start, start + driftLength(h)] as const, spanAlong([from, to], leftOf(away))];
    return [{ name, on: sameRoof(below), away, reach, breadth, peak: peakOf(h, away, below) }];
  };
  const steps = facadesUnder(roofs, [...roofs, ...projections, ...decks], ground);
  const isFaced = ({ from, to, below }: Facade): boolean => {
    const along = unit2(subtract2(to, from));
    return steps.some(
      (other) =>
        below !== undefined &&
        other.below === below &&
        dot2(unit2(subtract2(other.to, other.from)), along) < -0.7 &&
        dot2(subtract2(other.from, from), leftOf(along)) < 0 &&
        overlap(spanAlong([from, to], along), spanAlong([other.from, other.to], along)) > distance2(from, to) / 2,
    );
  };
  const atStep = (facade: Facade): Drift[] =>
    against('drift at a step', facade, -1, (h, away, below) => {
      const { above } = facade;
      const pitch = pitchOf(above.plane);
      const sheds = isPitched(above) && dot2(fallOf(above.plane), away) > 0.5;
      const slope = sheds ? { pitch, width: lengthOf(spanAlong(above.polygon.outline, away)) } : undefined;
      const b2 = inNorway && isFaced(facade) ? driftLength(h) : widthOf(below, away);
      return stepDrift({ h, b1: widthOf(above, away), b2, sk, slope }).value;
    });
  return [
    ...steps.flatMap(atStep),
    ...upstands.flatMap((upstand) =>
      [-1, 1].flatMap((sense) => against('drift at a parapet', upstand, sense, (h) => obstructionDrift(h, sk).value)),
    ),
    ...blocks.flatMap((block) => valleysIn(block.roofs)),
  ].filter(({ peak }) => peak > FLAT_SHAPE);
}

/** Each slope that falls towards another, and meets it at the bottom. */
function valleysIn(roofs: readonly Roof[]): Drift[] {
  const slopes = roofs.filter(isPitched);
  return slopes.flatMap((roof) => {
    const away = unit2(roof.plane.slope);
    return slopes
      .filter((other) => dot2(fallOf(other.plane), away) > 0.7)
      .flatMap((other) =>
        intersection(grow([other.polygon], 0.67), [roof.polygon])
          .filter((seam) => heightAt(other.plane, centroid(seam)) < heightAt(other.plane, centroid(other.polygon)))
          .map(({ outline }) => ({
            name: 'drift in a valley',
            on: [roof],
            away,
            reach: [spanAlong(outline, away)[0], spanAlong(roof.polygon.outline, away)[1]] as const,
            breadth: spanAlong(outline, leftOf(away)),
            peak: valleyShape((pitchOf(roof.plane) + pitchOf(other.plane)) / 2).value,
          })),
      );
  });
}
