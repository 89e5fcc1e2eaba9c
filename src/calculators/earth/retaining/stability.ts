// The wall as a block on the ground: overturning, bearing and sliding, each in the permutation that is worst for it.
import { type BaseLoad, groundStep, loadSteps, lostEquilibrium, type Resisted } from '../../../codes/en1997/base.js';
import { bedsOf, givenResistance } from '../../../codes/en1997/beds.js';
import { boltedBase, boltShares, CONTACT_SHARE } from '../../../codes/en1997/rock.js';
import {
  bearing,
  givenBearing,
  overturning,
  relativeEccentricity,
  sliding,
  slidingOnFriction,
  WIDE_ECCENTRICITY,
} from '../../../codes/en1997/stability.js';
import type { DesignContext } from '../../../design/context.js';
import { boltLengthChecks } from '../../../design/footing/bolt-length.js';
import { slidingFactor } from '../../../design/footing/on-ground.js';
import type { Calculated } from '../../../model/calculated.js';
import { type Check, compare, notChecked, worstOfEach } from '../../../model/check.js';
import { slidesOnStrength } from '../../../model/ground-settings.js';
import { DEGREES } from '../../../model/setting.js';
import type { Settings } from '../../../model/settings.js';
import { KILO, MM } from '../../fields.js';
import type { Permutation } from './factors.js';
import { type Block, blockOf, type Wall } from './loads.js';

const BACKWARDS = 'The loads push the wall back into its fill, where the earth pressure would not be active.';
/** N/m. */
const TRACE = 1e-3;

function blockSteps({ behind, shear, moment }: Block): Check['steps'] {
  return [
    ...behind.law.steps,
    groundStep.lineForce('T', shear, undefined, 'down along the plane through the heel'),
    { symbol: 'Mtot', value: moment / KILO, unit: 'kNm/m', note: 'restoring, about the toe' },
  ];
}

const checkOf = (id: string, { name }: Permutation, block: Block, resisted: Resisted): Check =>
  compare({ ...resisted, id, combination: name, steps: [...blockSteps(block), ...resisted.steps] });

function onSoil(wall: Wall, factors: Permutation, settings: Settings): Check[] {
  const { ground } = settings;
  const { front, fill } = wall.input;
  const water = Math.max(front?.waterHeight ?? -Infinity, fill.waterHeight ?? -Infinity) * MM;
  const place = {
    depth: wall.shape.front,
    water,
    coverWeight: front && front.weight * KILO,
    slope: (front?.slope ?? 0) * DEGREES,
  };
  const onStrength = slidesOnStrength(settings);
  const onBeds = bedsOf(ground, place).flatMap((bed) => {
    const block = blockOf(wall, factors, 'yielding', bed.drained);
    const { load } = block;
    const { bearing: method } = ground;
    const borne =
      method === 'given' || method === 'presumed'
        ? givenBearing(load, givenResistance(ground, place), ground.resistanceBasis)
        : bearing(load, bed, method);
    return [
      load.horizontal[0] < -TRACE
        ? notChecked('ground-pressure', borne.clause, BACKWARDS)
        : checkOf('ground-pressure', factors, block, borne),
      ...(onStrength ? [checkOf('sliding', factors, block, sliding(load, bed))] : []),
    ];
  });
  if (onStrength && !settings.given.includes('ground.friction')) return onBeds;
  // Friction rests on what the uplift leaves, whether or not the soil drains.
  const block = blockOf(wall, factors, 'yielding');
  return [
    ...onBeds,
    checkOf('sliding', factors, block, slidingOnFriction(block.load, ground.friction, slidingFactor(settings))),
  ];
}

/** The load on the rock with the pull of the bolts, where there are any and it tips forwards. */
export function withBolts({ input }: Wall, load: BaseLoad, { state }: Permutation): { load: BaseLoad; force: number } {
  if (!input.bolts || !(load.vertical > 0 && load.eccentricity[0] > 0)) return { load, force: 0 };
  const isFactored = state === 'ultimate' || state === 'equilibrium';
  return boltedBase(load, input.bolts.inset * MM, CONTACT_SHARE[isFactored ? 'ultimate' : 'service']);
}

const crushingOf = ({ ground }: Settings, { laws }: DesignContext): number =>
  Math.min(ground.designResistance, laws.concrete.strength);

/** Report 2374 of the Norwegian Public Roads Administration, 2.2.1. */
function standingAlone(wall: Wall, factors: Permutation): Check[] {
  if (!wall.input.bolts?.standsAlone) return [];
  const block = blockOf(wall, factors, 'yielding');
  return [
    checkOf('overturning-without-bolts', factors, block, { ...overturning(block.load), clause: 'Report 2374 2.2.1' }),
  ];
}

/** Rock does not let a wall yield, so it must stand the pressure at rest too: handbook N400 7.2.2 and 7.2.3. */
function restingOnRock(wall: Wall, factors: Permutation, crushing: number): Check[] {
  const block = blockOf(wall, factors, 'at-rest');
  const { load, force } = withBolts(wall, block.load, factors);
  if (factors.state === 'ultimate') return [checkOf('ground-pressure', factors, block, givenBearing(load, crushing))];
  if (factors.state !== 'characteristic') return [];
  const alone = standingAlone(wall, factors);
  if (force > 0) return alone;
  const [clause, capacity] = ['Handbook N400 7.2.3', WIDE_ECCENTRICITY * load.width];
  const steps = [...loadSteps(load), groundStep.length('emax', capacity, 'B / 3')];
  const within = { clause, demand: Math.abs(load.eccentricity[0]), capacity, unit: 'm', steps };
  return [checkOf('eccentricity', factors, block, lostEquilibrium(load, clause) ?? within), ...alone];
}

function onRock(wall: Wall, factors: Permutation, { ground }: Settings, crushing: number): Check[] {
  const block = blockOf(wall, factors, 'yielding');
  const { load, force } = withBolts(wall, block.load, factors);
  const shares = boltShares(block.load, crushing, ground.friction);
  const isGround = factors.state === 'ultimate';
  const share = {
    clause: 'Handbook N400 7.4.4',
    demand: Math.max(shares.overturning, isGround ? shares.sliding : 0),
    capacity: ground.boltShare,
    unit: '',
    steps: [
      groundStep.lineForce('Qb', force, undefined, 'the pull of the bolts'),
      groundStep.number('pM', shares.overturning, '1 − Rd / Ed', 'of overturning'),
      groundStep.number('pH', shares.sliding, '1 − μ Qv / Qh', 'of sliding'),
    ],
  };
  return [
    ...(isGround
      ? [
          checkOf('ground-pressure', factors, block, givenBearing(load, crushing)),
          checkOf('sliding', factors, block, slidingOnFriction(load, ground.friction, 1)),
        ]
      : [checkOf('overturning', factors, block, overturning(load))]),
    ...(force > 0 ? [checkOf('bolt-share', factors, block, share)] : []),
  ];
}

export function stabilityOf(
  wall: Wall,
  permutations: readonly Permutation[],
  settings: Settings,
  context: DesignContext,
): Required<Pick<Calculated, 'checks' | 'values' | 'tables'>> {
  const factored = permutations.filter(({ state }) => state === 'ultimate' || state === 'equilibrium');
  const [isRock, crushing] = [settings.ground.soil === 'rock', crushingOf(settings, context)];
  const resting = isRock ? permutations.flatMap((factors) => restingOnRock(wall, factors, crushing)) : [];
  const checks = factored.flatMap((factors) => {
    if (isRock) return onRock(wall, factors, settings, crushing);
    if (factors.state === 'ultimate') return onSoil(wall, factors, settings);
    const block = blockOf(wall, factors, 'yielding');
    return checkOf('overturning', factors, block, overturning(block.load));
  });
  const blocks = factored.map((factors) => ({ factors, ...blockOf(wall, factors, 'yielding') }));
  // The bolts hold a wall at rest, as its concrete is designed.
  const pulls = permutations.flatMap((factors) =>
    (['yielding', 'at-rest'] as const)
      .filter((regime) => (regime === 'yielding' ? factored.includes(factors) : factors.state !== 'equilibrium'))
      .map((regime) => ({ factors, pull: withBolts(wall, blockOf(wall, factors, regime).load, factors).force })),
  );
  const hardest = pulls.reduce((a, b) => (b.pull > a.pull ? b : a));
  const isWide = blocks.some(
    ({ factors, load }) =>
      factors.state === 'ultimate' && relativeEccentricity(withBolts(wall, load, factors).load) > WIDE_ECCENTRICITY,
  );
  const tipsAtRest = factored.some(
    (factors) =>
      factors.state === 'ultimate' &&
      lostEquilibrium(withBolts(wall, blockOf(wall, factors, 'at-rest').load, factors).load, ''),
  );
  const wantsBolts = isRock && blocks.some(({ load }) => load.vertical > 0 && boltedBase(load, 0).needsBolts);
  const isExcluded = settings.annex === 'no' && settings.ground.bearing === 'annex-d';
  const rows = blocks
    .filter(({ factors }) => factors.state === 'ultimate')
    .map(({ factors, load, shear, moment }) => [
      factors.name,
      ...[load.horizontal[0], shear, load.vertical, moment].map((value) => value / KILO),
      load.eccentricity[0],
    ]);
  const columns = ['Permutation', 'Qh, kN/m', 'T, kN/m', 'Qv, kN/m', 'About the toe, kNm/m', 'ΔB, m'];
  const anchors = boltLengthChecks({ pull: hardest.pull, isFlanked: false }, settings.ground, hardest.factors.name);
  return {
    checks: [...worstOfEach([...checks, ...resting]), ...anchors],
    values: {
      boltForce: wall.input.bolts ? hardest.pull / KILO : null,
      eccentricity: isWide
        ? 'beyond a third of the width, so EN 1997-1 6.5.4 asks for special precautions'
        : 'within a third of the width',
      ...(tipsAtRest && { atRest: 'the resultant leaves the base, which is designed as standing on its edge' }),
      ...(wantsBolts && {
        leastBolts: 'the resultant lies beyond 0.3 of the width, so the heel needs bolts even with no force',
      }),
      ...(isExcluded && { bearing: 'the Norwegian annex excludes Annex D; use v220' }),
    },
    tables: [{ title: 'On the ground, with active pressure', columns, rows }],
  };
}
