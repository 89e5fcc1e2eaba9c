// The ways that some codes have to check a wall besides that of a column, and the limits of each.

import type { QuickResistance } from '../../codes/upright-rules.js';
import type { LoadedStrip } from '../../codes/wall-rules.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import { step } from '../beam/steps.js';
import { AXIAL_BENDING } from '../column/bending-check.js';
import type { DesignContext } from '../context.js';
import type { WallDemand, WallStrip } from '../demands.js';
import { DIRECTIONS, type Direction } from './meshes.js';
import { locationOf, meshSteps, type StripBars, type StripRule } from './strip-rule.js';

const loadedStrip = (
  { axial, moment, restraint }: WallStrip,
  { thickness, curtains }: Pick<LoadedStrip, 'thickness' | 'curtains'>,
  { strengths }: DesignContext,
) => ({ strength: strengths.concrete, thickness, curtains, axial, moment, restraint });

/** The better of the code's simplified method and `asColumn`. */
export function withWallMethods(asColumn: StripRule, context: DesignContext): StripRule {
  const methods = context.code.compression.wallMethods;
  if (!methods) return asColumn;
  const decided = (strip: WallStrip, bars: StripBars, floor: number): { used: number; by?: QuickResistance } => {
    const steel = { steelArea: bars.section.mesh.area, steelStrength: context.strengths.steel };
    const loaded = { ...loadedStrip(strip, bars.section, context), ...steel };
    const shareOf = (by: QuickResistance | undefined) => by && { used: -strip.axial / by.value, by };
    const simple = shareOf(methods.simplified(loaded));
    if (simple && simple.used <= floor) return simple;
    const [section, cap] = [{ used: asColumn.utilization(strip, bars, floor) }, shareOf(methods.asColumn(loaded))];
    const column = cap && cap.used > section.used ? cap : section;
    return simple && simple.used <= column.used ? simple : column;
  };
  return {
    remedy: asColumn.remedy,
    utilization: (strip, bars, floor) => decided(strip, bars, floor).used,
    comparison(strip, bars) {
      const { by } = decided(strip, bars, 0);
      if (!by) return asColumn.comparison(strip, bars);
      const steps = [
        step.force('N*', -strip.axial, undefined, 'on a metre'),
        step.moment('M*', strip.moment),
        ...by.steps(),
      ];
      return { id: AXIAL_BENDING, clause: by.clause, demand: -strip.axial, capacity: by.value, unit: 'N/m', steps };
    },
  };
}

/** The first strip that none of the code's methods covers. Its design can fail it, and this keeps it from passing. */
export function beyondMethods(
  strips: readonly WallStrip[],
  shape: Pick<LoadedStrip, 'thickness' | 'curtains'>,
  context: DesignContext,
): Check[] {
  const methods = context.code.compression.wallMethods;
  for (const strip of methods ? strips : []) {
    const beyond = methods?.beyondReach(loadedStrip(strip, shape, context));
    if (beyond)
      return [{ ...notChecked('stability', beyond.clause, beyond.reason), location: locationOf(strip, 'vertical') }];
  }
  return [];
}

/** Fails a wall with one central mesh, at the first strip where the code asks for two. */
export function meshCountChecks(
  demand: Pick<WallDemand, Direction>,
  shape: Pick<LoadedStrip, 'thickness' | 'curtains'>,
  context: DesignContext,
): Check[] {
  const methods = shape.curtains === 1 ? context.code.compression.wallMethods : undefined;
  for (const direction of methods ? DIRECTIONS : []) {
    for (const strip of demand[direction]) {
      const need = methods?.needsTwoMeshes(loadedStrip(strip, shape, context));
      if (!need) continue;
      const where = { combination: strip.combination, location: locationOf(strip, direction) };
      const steps = [step.force('N*', -strip.axial, undefined, 'on a metre'), step.moment('M*', strip.moment)];
      return [compare({ id: 'detailing', ...need, ...where, demand: 2, capacity: 1, unit: '', steps })];
    }
  }
  return [];
}

/** Where its shape is not known, a metre of a tall wall stands for it. */
const TALL: NonNullable<WallStrip['panel']> = { length: 1, aspect: Infinity, meanShare: 1 };

/** Under a code that takes a wall's shear on whole panels: one rule for the bars of each direction. */
export function panelShearRules({ code }: DesignContext): StripRule[] | undefined {
  const rules = code.compression.membrane.panel;
  if (!rules) return undefined;
  return (['along', 'own'] as const).map((remedy): StripRule => {
    const found = ({ inPlaneShear, panel = TALL }: WallStrip, { section, along }: StripBars) => {
      const mesh = remedy === 'own' && rules.countsBothWays(panel.aspect) ? section.mesh : along;
      const resistance = rules.resistance(section.member, panel, mesh.area / section.thickness);
      return { demand: Math.abs(inPlaneShear) * panel.meanShare, mesh, resistance };
    };
    return {
      remedy,
      utilization(strip, bars) {
        const { demand, resistance } = found(strip, bars);
        return demand / resistance.value;
      },
      comparison(strip, bars) {
        const { demand, mesh, resistance } = found(strip, bars);
        const steps = [
          step.force('v*', demand, undefined, 'in the plane of the wall, on a metre'),
          ...meshSteps(mesh, bars.section.curtains),
          ...resistance.steps(),
        ];
        return {
          id: 'in-plane-shear',
          clause: resistance.clause,
          demand,
          capacity: resistance.value,
          unit: 'N/m',
          steps,
        };
      },
    };
  });
}
