// The bolts of one row: their steel, and their length in the rock.
import { groundStep } from '../../codes/en1997/base.js';
import { type BoltRow, rockAnchorage } from '../../codes/en1997/rock-anchorage.js';
import { type Check, compare } from '../../model/check.js';
import type { GroundSettings } from '../../model/ground-settings.js';
import { millimetres } from '../../model/units.js';
import { barArea, spacingLabel } from '../bars.js';

/** Pa: fyd of a ribbed B500 bolt. */
const STRENGTH = 500e6 / 1.15;
/** m. */
const [WIDEST, SPACING_STEP, LENGTH_STEP] = [1, 0.05, 0.1];
/** m. A chosen length is set against a stock bar, so that the longest governs. */
const LONGEST = 12;
const CLAUSE = 'EN 1997-1 8.5';

/** A spacing or a length that the settings do not give is chosen. `resistance` is what the row must be able to hold. */
export function boltLengthChecks(
  { pull, isFlanked, resistance = pull }: Pick<BoltRow, 'pull' | 'isFlanked'> & { readonly resistance?: number },
  { boltDiameter: diameter, boltSpacing, boltLength, boltBond: bond }: GroundSettings,
  combination: string | null,
): Check[] {
  if (!(pull > 0)) return [];
  const strength = barArea(diameter) * STRENGTH;
  const fitting = Math.max(Math.floor(strength / resistance / SPACING_STEP) * SPACING_STEP, 5 * diameter);
  const spacing = boltSpacing ?? Math.min(fitting, WIDEST);
  const { value, steps } = rockAnchorage({ pull, diameter, spacing, bond, isFlanked });
  const length = boltLength ?? Math.ceil(value / LENGTH_STEP) * LENGTH_STEP;
  const said = { clause: CLAUSE, combination, location: `${spacingLabel(diameter, spacing)} bolts` };
  const location = `${said.location}, ${millimetres(length)} mm into the rock`;
  const inputs = [groundStep.lineForce('Qb', pull), groundStep.length('s', spacing)];
  const steel = [...inputs, groundStep.force('Rt,d', strength, 'As fyd', 'of B500, with no loss for threads or rust')];
  const anchorage = {
    ...said,
    location,
    demand: value,
    capacity: boltLength ?? LONGEST,
    unit: 'm',
    steps: [...inputs, ...steps],
  };
  return [
    compare({ ...said, id: 'bolt-steel', demand: pull * spacing, capacity: strength, unit: 'N', steps: steel }),
    { ...compare({ ...anchorage, id: 'bolt-length' }), ...(boltLength === null && { threshold: true }) },
  ];
}
