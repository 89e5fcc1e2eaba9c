// 17.2.3.2 and 13.1.2.7, in mm.
import type { Computed } from '../../../model/calculation.js';
import { computed } from '../working.js';

export const BEND_USES = ['bar', 'fitment', 'light-fitment', 'rebent', 'coated'] as const;
/** A light fitment is of grade 500L or R250N, and a coated bar is galvanized or coated with epoxy. */
type BendUse = (typeof BEND_USES)[number];

const PINS: Readonly<Record<BendUse, (db: number) => number>> = {
  bar: () => 5,
  fitment: () => 4,
  'light-fitment': () => 3,
  rebent: (db) => (db <= 16 ? 4 : db <= 24 ? 5 : 6),
  coated: (db) => (db <= 16 ? 5 : 8),
};

export function pinDiameter(db: number, use: BendUse = 'bar'): Computed {
  const times = PINS[use](db);
  return computed('17.2.3.2', [{ symbol: 'did', formula: `${times} db`, value: times * db, unit: 'mm', note: use }]);
}

/** The straight length beyond a standard hook or cog, each of which uses as much bar as a hook of 180°. */
export function hookTail(db: number, angle: 90 | 135 | 180, use: BendUse = 'bar'): Computed {
  const radius = (pinDiameter(db, use).value + db) / 2;
  const value = Math.max(4 * db, 70) + (radius * Math.PI * (180 - angle)) / 180;
  const formula = `max(4 db, 70) + π (did + db) (180 − ${angle}) / 360`;
  return computed('13.1.2.7', [{ symbol: 'Ltail', formula, value, unit: 'mm' }]);
}
