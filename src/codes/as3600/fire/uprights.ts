// AS 3600-2009 5.6 and 5.7: columns and walls in fire.
import type { FireColumn, FireLimit, FireNeeds, FireWall } from '../../fire-rules.js';
import { shortfalls } from '../../least-values.js';
import { cite } from '../working.js';
import { axis, effectiveThickness, mm, roundVoids, size } from './limits.js';
import {
  axisDistanceAt,
  COLUMN_LEVELS,
  COLUMNS,
  ONE_SIDED_COLUMNS,
  pairsAtLevel,
  rowOf,
  WALL_LEVELS,
  WALLS,
} from './tables.js';

/** 5.6.3 allows it in place of a calculated one. A wall that passes with φ = 0.6 is under it too. */
const USUAL_LOAD_LEVEL = 0.7;

const BEYOND = 'Table 5.6.4 is not held, and 5.3.1(b) asks for a calculation.';

export const WALL_INSULATION: FireNeeds = {
  clause: cite('5.7.1'),
  limits: [],
  outside: 'Table 5.7.1, of the thickness that insulates a wall, is not held.',
};

const overloaded = (clause: string, level: number, period: number): FireNeeds => ({
  clause,
  limits: [],
  outside: `The table has no entry for ${period} minutes at a load level of ${level}.`,
});

function whyOutsideTable(column: FireColumn, period: number): string | undefined {
  const { braced, clearLength, effectiveLength = braced ? clearLength : undefined } = column;
  const length = braced && period > 30 ? clearLength / 2 : effectiveLength;
  if (length === undefined)
    return `It sways, so its effective length in a fire is not known to be under 3 m. ${BEYOND}`;
  if (length >= 3) return `Its effective length in a fire is ${length.toFixed(2)} m, and must be under 3 m. ${BEYOND}`;
  const [e, most] = [mm(column.eccentricity), 0.15 * mm(column.width)];
  if (e <= most + 1e-9) return undefined;
  const off = Number.isFinite(e) ? `is ${e.toFixed(0)} mm off centre` : 'does not press on it';
  return `Its load in a fire ${off}, and the table allows an eccentricity of ${most.toFixed(0)} mm. ${BEYOND}`;
}

function byColumnTable(column: FireColumn, period: number): FireNeeds {
  const { loadLevel = USUAL_LOAD_LEVEL, bars, width } = column;
  const clause = cite('5.6.3');
  const outside = whyOutsideTable(column, period);
  if (outside) return { clause, limits: [], outside };
  const all = column.oneSide
    ? pairsAtLevel([0.7], [[rowOf(ONE_SIDED_COLUMNS, period)]], loadLevel)
    : pairsAtLevel(COLUMN_LEVELS, rowOf(COLUMNS, period), loadLevel);
  if (all.length === 0) return overloaded(clause, loadLevel, period);
  const open = all.filter(([, , eightBars]) => !eightBars || bars >= 8);
  const pairs = open.length > 0 ? open : all;
  const limits: FireLimit[] = [
    size('smaller side', pairs[0][1], width),
    axis(axisDistanceAt(pairs, mm(width)), column.axisDistance, column.tendons),
  ];
  if (pairs.some(([, , eightBars]) => eightBars))
    limits.push({ what: 'number of bars', least: 8, actual: bars, unit: '' });
  if (column.steelRatio >= 0.02 && period > 90)
    limits.push({
      what: 'number of faces with bars along them',
      least: 4,
      actual: column.barsOnAllFaces ? 4 : 2,
      unit: '',
    });
  return { clause, limits };
}

export function columnAdequacy(column: FireColumn, period: number): FireNeeds {
  const own = byColumnTable(column, period);
  const { width, depth, axisDistance, tendons, loadLevel, braced, clearLength } = column;
  const effectiveHeight = column.effectiveLength ?? (braced ? clearLength : undefined);
  const isMet = !own.outside && shortfalls(own.limits).length === 0;
  if (isMet || depth < 4 * width - 1e-6 || effectiveHeight === undefined) return own;
  const blade = { thickness: width, effectiveHeight, axisDistance, tendons, loadLevel };
  return { ...wallAdequacy({ kind: 'wall', separating: false, ...blade }, period), clause: cite('5.6.2(b), 5.7.2') };
}

export function wallAdequacy(wall: FireWall, period: number): FireNeeds {
  const { loadLevel = USUAL_LOAD_LEVEL, thickness, voids, unratedTop } = wall;
  if (unratedTop === 'one-side') return WALL_INSULATION;
  const clause = cite('5.7.2, 5.7.3');
  const row = rowOf(WALLS, period);
  const side = wall.separating ? 0 : 1;
  const [pair] = pairsAtLevel(WALL_LEVELS, [[row[side]], [row[side + 2]]], loadLevel);
  if (!pair) return overloaded(clause, loadLevel, period);
  const [a, b] = pair;
  const slender = size('thickness for its height', mm(wall.effectiveHeight) / 40, wall.chasedThickness ?? thickness);
  const limits = [
    effectiveThickness(b, voids?.effectiveThickness ?? thickness),
    axis(a, wall.axisDistance, wall.tendons),
    ...(unratedTop ? [] : [slender]),
    ...roundVoids(voids, b),
  ];
  return { clause, limits };
}
