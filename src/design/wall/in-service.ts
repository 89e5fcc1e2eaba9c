// Cracks and stresses of a wall's strips. Only those that the design forces could crack or overstress are looked at.
import { type Check, worstCheck } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import { step } from '../beam/steps.js';
import { type DesignContext, withoutFibres } from '../context.js';
import type { WallStrip } from '../demands.js';
import { type ServiceCase, type StripForces, serviceStrip } from '../service.js';
import { meshSteps, type StripBars, type StripRule } from './strip-rule.js';
import type { StripSection } from './strip-section.js';
import type { Zones } from './zones.js';

/** Design forces exceed those in service. The margin is for the combinations that were not shortlisted. */
const WORTH_A_LOOK = 0.85;

/** Pa. No code that limits the bars' stress in place of a crack's width sets a lower limit on a wall's usual bars. */
const LOW_BAR_STRESS = 200e6;

/** Roughly, under the design forces, in a section that has cracked. */
function barStress({ axial, inPlaneShear, moment }: WallStrip, { mesh, curtains, thickness, barOffset }: StripSection) {
  const lever = 0.8 * (thickness / 2 + barOffset);
  const direct = axial + Math.abs(inPlaneShear);
  // Compression relieves the bars by less than tension loads them.
  return (direct / (direct > 0 ? curtains : 4) + moment / lever) / mesh.area;
}

type Reader = NonNullable<WallStrip['service']>;

interface WallService {
  /** None where no strip can crack or be overstressed. */
  readonly rules: readonly StripRule[];
  /** The worst of each id, with the bars as they stand. */
  checks(locate: (strip: WallStrip, direction: Zones['cuts'][number]['direction']) => string): Check[];
}

const stripsOf = remembered(
  (context: DesignContext) =>
    remembered(({ mesh, thickness, curtains, barOffset }: StripSection) => {
      const near = { diameter: mesh.diameter, spacing: mesh.pitch, axisDistance: thickness / 2 - barOffset };
      return serviceStrip({ thickness, near, ...(curtains === 2 && { far: near }) }, context, { slab: false });
    }, new WeakMap()),
  new WeakMap(),
);

export function wallService(zones: Zones, context: DesignContext, everywhere = false): WallService {
  const { code, strengths, settings } = context;
  const { thickness } = zones.shape;
  const cracking = WORTH_A_LOOK * code.service.crackingStress(strengths.concrete);
  const limit = code.cracking.concreteStressLimit(strengths.concrete, settings.concrete.exposure)?.value;
  const sectionOf = ({ castThrough }: WallStrip, section: StripSection) =>
    stripsOf(castThrough ? context : withoutFibres(context))(section);

  // The strips of one place share a reader, so the first of them stands for all.
  const looked = new Map<Reader, { strip: WallStrip; cuts: Zones['cuts'][number]; index: number }>();
  let most: { tension: number; entry?: NonNullable<ReturnType<typeof looked.get>> } = { tension: -Infinity };
  for (const cuts of zones.cuts) {
    for (let index = 0; index < cuts.strips.length; index++) {
      const strip = cuts.strips[index];
      if (!strip.service) continue;
      const spread = (Math.abs(strip.inPlaneShear) + (6 * strip.moment) / thickness) / thickness;
      const tension = strip.axial / thickness + spread;
      if (tension > most.tension) most = { tension, entry: { strip, cuts, index } };
      const isPressed = limit !== undefined && spread - strip.axial / thickness > limit / 2;
      const hasFibres = strip.castThrough && code.withoutFibres !== undefined;
      // Such a limit holds whether or not the concrete would crack.
      const isStressed =
        code.cracking.byBarStress &&
        barStress(strip, zones.barsAt(cuts.placeOf[index], cuts.direction).section) > LOW_BAR_STRESS;
      if ((everywhere || hasFibres || tension > cracking || isPressed || isStressed) && !looked.has(strip.service))
        looked.set(strip.service, { strip, cuts, index });
    }
  }
  const casesOf = remembered((strip: WallStrip): ServiceCase<StripForces>[] =>
    (limit === undefined ? (['stretched'] as const) : (['stretched', 'pressed'] as const)).flatMap(
      (side) => strip.service?.(side) ?? [],
    ),
  );
  const sharesOf = remembered((strip: WallStrip) =>
    remembered((section: StripSection) =>
      casesOf(strip).flatMap((loads) => Object.entries(sectionOf(strip, section).utilizations(loads))),
    ),
  );
  const checksOf = (strip: WallStrip, { section }: StripBars): Check[] =>
    sectionOf(strip, section)
      .checks(casesOf(strip))
      .map((check) => {
        const forces = casesOf(strip)
          .flatMap(({ characteristic, quasiPermanent, frequent }) => [characteristic, quasiPermanent, frequent])
          .filter((one) => one?.combination === check.combination);
        const acting = forces[check.id === 'concrete-stress' ? forces.length - 1 : 0];
        const inputs = acting && [
          step.force('n', acting.axial, undefined, 'on a metre, tension positive, with the shear in the plane added'),
          step.moment('m', acting.moment),
          ...meshSteps(section.mesh, section.curtains),
        ];
        return { ...check, steps: [...(inputs ?? []), ...check.steps] };
      });

  const rule: StripRule = {
    remedy: 'own',
    utilization: (strip, { section }) =>
      strip.service && looked.get(strip.service)?.strip === strip
        ? Math.max(0, ...sharesOf(strip)(section).map(([, share]) => share))
        : 0,
    comparison(strip, bars) {
      const { demand, capacity, location: _, ...check } = worstCheck(checksOf(strip, bars)) as Check;
      return { ...check, demand: demand ?? Number.NaN, capacity: capacity ?? Number.NaN };
    },
  };
  return {
    rules: looked.size > 0 ? [rule] : [],
    checks(locate) {
      const worst = new Map<string, { share: number; make: () => Check[] }>();
      for (const { strip, cuts, index } of [...(most.entry ? [most.entry] : []), ...looked.values()]) {
        const bars = zones.barsAt(cuts.placeOf[index], cuts.direction);
        const make = () => checksOf(strip, bars).map((one) => ({ ...one, location: locate(strip, cuts.direction) }));
        for (const [id, share] of sharesOf(strip)(bars.section))
          if (!(share <= (worst.get(id)?.share ?? -1))) worst.set(id, { share, make });
      }
      return [...worst].flatMap(([id, { make }]) => make().filter((check) => check.id === id));
    },
  };
}
