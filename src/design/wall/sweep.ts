// Runs every rule over every strip: to choose the bars, and to find what governs.
import type { WallStrip } from '../demands.js';
import type { Direction } from './meshes.js';
import type { StripBars, StripRule } from './strip-rule.js';
import type { Cuts, Zones } from './zones.js';

export interface GoverningStrip {
  readonly rule: StripRule;
  readonly direction: Direction;
  readonly strip: WallStrip;
  readonly bars: StripBars;
  readonly utilization: number;
}

/** One rule over one family of cuts, with the bars as they stand. */
interface Sweep {
  readonly rule: StripRule;
  readonly cuts: Cuts;
  /** For each strip; never too low. */
  readonly utilizations: Float64Array;
  readonly worst: GoverningStrip;
  readonly addedSteel: boolean;
}

function sweep(zones: Zones, cuts: Cuts, rule: StripRule): Sweep {
  const { direction, strips, placeOf } = cuts;
  const utilizations = new Float64Array(strips.length);
  let worst = { rule, direction, strip: strips[0], bars: zones.barsAt(placeOf[0], direction), utilization: 0 };
  let addedSteel = false;
  for (let i = 0; i < strips.length; i++) {
    const strip = strips[i];
    const floor = Math.min(worst.utilization, 1);
    let bars = zones.barsAt(placeOf[i], direction);
    let utilization = rule.utilization(strip, bars, floor);
    while (utilization > 1 && zones.strengthen(placeOf[i], direction, rule.remedy)) {
      addedSteel = true;
      bars = zones.barsAt(placeOf[i], direction);
      utilization = rule.utilization(strip, bars, floor);
    }
    utilizations[i] = utilization;
    if (utilization > worst.utilization || Number.isNaN(utilization))
      worst = { rule, direction, strip, bars, utilization };
  }
  return { rule, cuts, utilizations, worst, addedSteel };
}

/** Steel added for one strip changes its neighbours' sections, so only a round that adds none gives the answer. */
export function reinforce(zones: Zones, rules: readonly StripRule[]): Sweep[] {
  const loaded = zones.cuts.filter(({ strips }) => strips.length > 0);
  for (;;) {
    const sweeps = loaded.flatMap((cuts) => rules.map((rule) => sweep(zones, cuts, rule)));
    if (!sweeps.some(({ addedSteel }) => addedSteel)) return sweeps;
    zones.settle();
  }
}

/** What governs when each strip has the heaviest bars, or its own where those do better. */
export function governingWithMostSteel(zones: Zones, sweeps: readonly Sweep[]): GoverningStrip {
  const heaviest = { vertical: zones.heaviest('vertical'), horizontal: zones.heaviest('horizontal') };
  const eased = ({ rule, direction, strip, bars }: Omit<GoverningStrip, 'utilization'>): GoverningStrip => {
    const own = rule.utilization(strip, bars, 0);
    const most = rule.utilization(strip, heaviest[direction], 0);
    return { rule, direction, strip, bars: most < own ? heaviest[direction] : bars, utilization: Math.min(own, most) };
  };
  let worst = sweeps.map((swept) => eased(swept.worst)).reduce((a, b) => (b.utilization > a.utilization ? b : a));
  for (const { rule, cuts, utilizations } of sweeps) {
    const { direction, strips, placeOf } = cuts;
    for (let i = 0; i < strips.length; i++) {
      const floor = worst.utilization;
      if (utilizations[i] <= floor || rule.utilization(strips[i], heaviest[direction], floor) <= floor) continue;
      const next = eased({ rule, direction, strip: strips[i], bars: zones.barsAt(placeOf[i], direction) });
      if (next.utilization > floor) worst = next;
    }
  }
  return worst;
}
