import { type Check, compare, worstOfEach } from '../../model/check.js';
import { isUsable, mechanismCheck, NO_FORCES, UNUSABLE_FORCES, undesigned } from '../column/refusals.js';
import type { DesignContext } from '../context.js';
import type { MemberDesign, WallDemand, WallStrip } from '../demands.js';
import { type Direction, wallShape } from './meshes.js';
import { wallReinforcement } from './quantities.js';
import { bendingRule } from './strip-bending.js';
import { crushingRule, inPlaneShearRule, outOfPlaneShearRule } from './strip-shear.js';
import { type GoverningStrip, governingWithMostSteel, reinforce } from './sweep.js';
import { Zones } from './zones.js';

/** Chooses a base mesh and heavier local zones; a strip that nothing saves gets the heaviest bars and fails. */
export function designWall(demand: WallDemand, context: DesignContext): MemberDesign {
  const { vertical, horizontal, thickness, area } = demand;
  if (context.outOfScope) return undesigned(context.outOfScope, context);
  if (vertical.length + horizontal.length === 0) return undesigned(NO_FORCES, context);
  if (!vertical.every(isUsableStrip) || !horizontal.every(isUsableStrip)) return undesigned(UNUSABLE_FORCES, context);
  const shape = Number.isFinite(thickness + area) ? wallShape(thickness, context) : undefined;
  if (!shape) return undesigned('No mesh of bars fits its thickness, with cover and the minimum steel.', context);
  const unstable = firstMechanism(vertical, 'vertical', context) ?? firstMechanism(horizontal, 'horizontal', context);
  if (unstable) return { checks: [unstable], sizeCheck: unstable, reinforcement: null };

  const zones = new Zones(demand, shape, context);
  const rules = [bendingRule(context), inPlaneShearRule(context), crushingRule(context), outOfPlaneShearRule];
  const sweeps = reinforce(zones, rules);
  return {
    checks: worstOfEach(sweeps.map(({ worst }) => checkOf(worst))),
    sizeCheck: checkOf(governingWithMostSteel(zones, sweeps)),
    reinforcement: wallReinforcement(zones, area, context),
  };
}

function isUsableStrip(strip: WallStrip): boolean {
  const { axial, inPlaneShear, moment, outOfPlaneShear, sustainedShare, restraint } = strip;
  const sum = axial + inPlaneShear + moment + outOfPlaneShear + sustainedShare;
  return Number.isFinite(sum) && (!restraint || isUsable(restraint));
}

function locationOf({ at }: WallStrip, direction: Direction): string {
  const cut = direction === 'vertical' ? 'level' : 'upright';
  return `${cut} cut, ${at[0].toFixed(2)} m along and ${at[1].toFixed(2)} m up`;
}

function firstMechanism(strips: readonly WallStrip[], direction: Direction, context: DesignContext): Check | undefined {
  const { compression } = context.code;
  const strip = strips.find(({ axial, restraint }) => axial < 0 && restraint && compression.mechanism(restraint));
  if (!strip?.restraint) return undefined;
  const { axial, combination, restraint } = strip;
  return mechanismCheck(
    restraint,
    { axial, combination, location: locationOf(strip, direction), unit: 'N/m' },
    context,
  );
}

function checkOf({ rule, strip, bars, direction }: GoverningStrip): Check {
  return compare({
    ...rule.comparison(strip, bars),
    combination: strip.combination,
    location: locationOf(strip, direction),
  });
}
