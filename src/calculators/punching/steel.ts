// The bending steel over the column: its depth and ratio, how far it is tightened, and its rules.
import type { BeamLimit } from '../../codes/beam-rules.js';
import type { PunchingSlab } from '../../codes/punching-rules.js';
import { barArea } from '../../design/bars.js';
import type { DesignContext } from '../../design/context.js';
import { MM } from '../fields.js';
import type { BarGroup, Input } from './input.js';

export type Steel = readonly [x: readonly BarGroup[], y: readonly BarGroup[]];

/** mm. */
const SPACING_STEP = 5;

const areaOf = (groups: readonly BarGroup[]): number =>
  groups.reduce((sum, { diameter, spacing }) => sum + barArea(diameter * MM) / (spacing * MM), 0);

const depthOf = (groups: readonly BarGroup[], thickness: number): number =>
  (groups.reduce((sum, one) => sum + areaOf([one]) * (thickness - one.cover - one.diameter / 2), 0) * MM) /
  areaOf(groups);

export function slabWith(steel: Steel, { thickness }: Input, { strengths }: DesignContext): PunchingSlab {
  const effectiveDepth = (depthOf(steel[0], thickness) + depthOf(steel[1], thickness)) / 2;
  return {
    strengths,
    effectiveDepth,
    steelRatios: [areaOf(steel[0]) / effectiveDepth, areaOf(steel[1]) / effectiveDepth],
  };
}

/** Closes the bars up, a step at a time, until they are `enough` or have all reached their least spacing. */
export function tightened(steel: Steel, enough: (steel: Steel) => boolean): Steel {
  const canClose = ({ spacing, leastSpacing = spacing }: BarGroup): boolean => leastSpacing < spacing;
  const closer = (group: BarGroup): BarGroup =>
    canClose(group) ? { ...group, spacing: Math.max(group.spacing - SPACING_STEP, group.leastSpacing ?? 0) } : group;
  let current = steel;
  while (current.flat().some(canClose) && !enough(current)) current = [current[0].map(closer), current[1].map(closer)];
  return current;
}

/** Groups of one direction are taken to lie between each other. */
export function steelLimits(steel: Steel, input: Input, { code, strengths }: DesignContext): BeamLimit[] {
  const layers = steel.flatMap((groups, axis) =>
    code.slabs.layerLimits({
      name: `along ${'xy'[axis]}`,
      strengths,
      thickness: input.thickness * MM,
      effectiveDepth: depthOf(groups, input.thickness),
      aggregate: input.aggregate * MM,
      diameter: Math.max(...groups.map(({ diameter }) => diameter)) * MM,
      spacing: MM / groups.reduce((sum, { spacing }) => sum + 1 / spacing, 0),
      area: areaOf(groups),
      crossingArea: areaOf(steel[1 - axis]),
      role: 'main',
      atPeak: true,
      onColumns: true,
    }),
  );
  const crossings = steel[0].flatMap((x) =>
    steel[1].map((y) => ({
      value: Math.abs(x.cover + x.diameter / 2 - y.cover - y.diameter / 2) * MM,
      limit: ((x.diameter + y.diameter) / 2) * MM,
    })),
  );
  const closest = crossings.reduce((a, b) => (b.value / b.limit < a.value / a.limit ? b : a));
  const subject = 'the distance between the centres of crossing bars';
  return [
    ...layers,
    { ...closest, clause: code.slabs.detailingClause, symbol: 'Δ', subject, bound: 'least', unit: 'm' },
  ];
}
