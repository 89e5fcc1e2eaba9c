// A wall with no bars, or with less than the least steel, on its concrete alone.
import type { PlainStrip } from '../../codes/wall-rules.js';
import { type Check, type Comparison, compare, worstOfEach } from '../../model/check.js';
import { limitsCheck } from '../beam/limits.js';
import { step } from '../beam/steps.js';
import { AXIAL_BENDING } from '../column/bending-check.js';
import type { DesignContext } from '../context.js';
import type { WallDemand, WallStrip } from '../demands.js';
import { DIRECTIONS } from './meshes.js';
import { locationOf } from './strip-rule.js';

type Found = Omit<Comparison, 'combination' | 'location'>;

/** Bars even out the tension on a strip, but concrete cracks at the edge. This is that of the outermost of four strips. */
const EDGE_OVER_MEAN = 4 / 3;

const shareOf = ({ demand, capacity }: Found): number => (demand <= 0 ? 0 : demand / capacity);

/**
 * Compression is carried with no tension. Concrete in tension counts where that gives more, with the moment of a
 * slender strip magnified, since a strip with little axial force has all its load beside its middle.
 */
function bending(strip: PlainStrip, { code }: DesignContext): Found {
  const { plain } = code.compression;
  const { axial, thickness } = strip;
  const inputs = [
    step.force('NEd', -axial, undefined, 'on a metre, compression positive'),
    step.moment('M0', strip.moment),
  ];
  const byCompression = (moment: number): Found => {
    const { value, ...resistance } = plain.compression({ ...strip, moment });
    const steps = [...inputs, ...resistance.steps];
    return { ...resistance, id: AXIAL_BENDING, demand: -axial, capacity: value, unit: 'N/m', steps };
  };
  const { value: capacity, clause, steps } = plain.tension(strip);
  const pressed = axial < 0 ? byCompression(strip.moment) : undefined;
  const centred = axial < 0 ? shareOf(byCompression(0)) : 0;
  if (pressed && (shareOf(pressed) <= 1 || centred >= 1)) return pressed;
  const lean = axial < 0 ? plain.imperfection(strip) : 0;
  const moment = (strip.moment - axial * lean) / (1 - centred);
  const demand = axial / thickness + (6 * moment) / thickness ** 2;
  const stress = [
    step.number('η0', centred, undefined, 'the share of its resistance that the axial force uses with no moment'),
    step.length('ei', lean),
    step.stress('σct', demand, '6 (M0 + NEd ei) / ((1 − η0) hw²) − NEd / hw'),
  ];
  const stretched = {
    id: AXIAL_BENDING,
    clause,
    demand,
    capacity,
    unit: 'Pa',
    steps: [...inputs, ...stress, ...steps],
  };
  // A load within the middle half has failed it by crushing or buckling, whatever its tension.
  return pressed && (demand <= 0 || strip.moment < (-axial * thickness) / 4) ? pressed : stretched;
}

function shear(strip: PlainStrip, forces: WallStrip, { code }: DesignContext): Found {
  const { value, clause, steps } = code.compression.plain.shear(strip);
  const demand = Math.hypot(forces.inPlaneShear, forces.outOfPlaneShear);
  const force = step.force('VEd', demand, undefined, 'on a metre: the resultant of the shears in and out of the plane');
  const reason = value === 0 ? { reason: 'As plain concrete it has no resistance to shear left.' } : {};
  return { id: 'shear', clause, demand, capacity: value, unit: 'N/m', steps: [force, ...steps], ...reason };
}

export function plainWallChecks(demand: WallDemand, context: DesignContext): Check[] {
  const rules = context.code.compression;
  const { thickness } = demand;
  const worst = new Map<string, Comparison>();
  for (const direction of DIRECTIONS) {
    for (const forces of demand[direction]) {
      const { restraint, moment, combination } = forces;
      const axial = forces.axial * (demand.averaged && forces.axial > 0 ? EDGE_OVER_MEAN : 1);
      const buckling = restraint && {
        length: restraint.clearLength,
        // With no bars, nothing fixes its ends.
        effectiveLength: restraint.effectiveLength ?? Math.max(rules.isolatedLength(restraint), restraint.clearLength),
      };
      const strip = { strength: context.strengths.concrete, thickness, axial, moment, buckling };
      for (const found of [bending(strip, context), shear(strip, forces, context)]) {
        const held = worst.get(found.id);
        if (!held || shareOf(found) > shareOf(held))
          worst.set(found.id, { ...found, combination, location: locationOf(forces, direction) });
      }
    }
  }
  const { value: limit, clause } = rules.plain.thinnest;
  const least = { clause, symbol: 'hw', subject: 'the thickness of a plain wall', value: thickness, limit };
  const detailing = limitsCheck('detailing', clause, 'the whole wall', [{ ...least, bound: 'least', unit: 'm' }], []);
  return worstOfEach([...[...worst.values()].map(compare), detailing]);
}
