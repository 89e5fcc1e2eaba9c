// The answer of the calculators of a pad and of a strip, from the design that a run makes of a rigid pad.
import type { DesignContext } from '../../design/context.js';
import { workPad } from '../../design/footing/design-pad.js';
import { isRigid } from '../../design/footing/pad.js';
import { asLoaded } from '../../design/footing/pad-ground.js';
import type { PadBars, WallMesh } from '../../design/member-bars.js';
import type { Calculated } from '../../model/calculated.js';
import { notChecked } from '../../model/check.js';
import { stepsOf } from '../calculator.js';
import { KILO, MM } from '../fields.js';
import { assumedGround } from './assumed.js';
import { barsAnswer } from './footing-bars.js';
import { footingContext, footingDemand } from './footing-demand.js';
import { padPlan, pressureCharts } from './footing-figures.js';
import type { FootingInput } from './footing-input.js';

const FLEXIBLE =
  'It reaches four thicknesses or more from its load, so the pressure under it is no plane. Make it thicker.';
const NO_SERVICE = 'Factored loads do not tell the loads in service.';

function givenBars({ bars, links }: FootingInput, { cover }: DesignContext): PadBars | undefined {
  const stacked = (...meshes: NonNullable<FootingInput['bars']>['x'][]): [WallMesh, WallMesh] => {
    const [x, y] = meshes.map(({ diameter, spacing }) => ({ diameter: diameter * MM, spacing: spacing * MM }));
    const outer = cover(x.diameter, { slab: true, inGround: true });
    return [
      { ...x, axisDistance: outer + x.diameter / 2 },
      { ...y, axisDistance: outer + x.diameter + y.diameter / 2 },
    ];
  };
  return (
    bars && {
      form: 'pad',
      bottom: stacked(bars.x, bars.y),
      top: bars.top && stacked(bars.top, bars.top),
      rings: links && 'needed',
    }
  );
}

export function footingAnswer(input: FootingInput): Calculated {
  const context = footingContext(input);
  const demand = footingDemand(input, context);
  const design = workPad(demand, context, givenBars(input, context));
  const { checks: made, reinforcement, drawings, worked } = design;
  const ofBars = barsAnswer(input, design);
  const loaded = asLoaded(demand, context);
  const { code, settings } = context;
  const unloaded = demand.characteristic.length === 0;
  const isPresumed = settings.ground.bearing === 'presumed';
  const checks = [
    ...made.map((check) =>
      unloaded && isPresumed && check.id === 'ground-pressure' && check.status === 'not-checked'
        ? { ...check, reason: `${NO_SERVICE} Give ground.designResistance, or the soil.` }
        : check,
    ),
    ...ofBars.checks,
    ...(unloaded ? [notChecked('crack-width', code.title, NO_SERVICE)] : []),
    ...(isRigid(input.continuous ? { ...demand, size: [demand.size[0], 0] } : demand)
      ? []
      : [notChecked('rigidity', code.title, FLEXIBLE)]),
  ];
  const ground = checks.find(({ id }) => id === 'ground-pressure');
  const loadings = [...loaded.ultimate, ...(loaded.equilibrium ?? []), ...loaded.characteristic];
  const shown = loadings.find(({ combination }) => combination === ground?.combination) ?? loadings[0];
  const inKPa = (value?: number | null) => (ground?.unit === 'Pa' && typeof value === 'number' ? value / KILO : null);
  const per = input.continuous ? '/m' : '';
  const forces = loaded.ultimate.map(({ combination, force, push = [0, 0], moment }) => [
    combination,
    force / KILO,
    Math.hypot(...push) / KILO,
    ...moment.slice(0, input.continuous ? 1 : 2).map((part) => (force > 0 ? part / force / MM : null)),
  ]);
  const assumed = assumedGround(
    context.settings,
    input.waterDepth === undefined ? [['groundwater', 'at the underside']] : [],
  );
  return {
    values: {
      method: settings.ground.bearing,
      combinations: loaded.ultimate.length,
      pressure: inKPa(ground?.demand),
      resistance: inKPa(ground?.capacity),
      ...(ground?.unit === '' && { safetyFactor: ground.capacity }),
      peakPressure: worked ? Math.max(...worked.pad.pressures.map(({ peak }) => peak)) / KILO : null,
      bars: reinforcement?.summary ?? null,
      steelMass: reinforcement?.mass ?? null,
    },
    units: `kPa, and kg${per} of steel`,
    tables: [
      {
        title: 'On the ground, in the ultimate combinations',
        columns: ['Combination', `V, kN${per}`, `H, kN${per}`, 'ex, mm', ...(input.continuous ? [] : ['ey, mm'])],
        rows: forces,
      },
      ...ofBars.tables,
      ...assumed,
    ],
    drawings: [
      ...(drawings?.() ?? []),
      ...(input.continuous ? [] : [padPlan(loaded, shown, worked?.mats.bottom.punched)]),
    ],
    charts: pressureCharts(loaded, shown),
    checks: checks.map((check) =>
      input.continuous ? { ...check, location: check.location?.replace('column', 'wall') } : check,
    ),
    steps: checks.flatMap(({ id, steps }) => stepsOf(id, steps)),
  };
}
