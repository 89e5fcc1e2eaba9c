// A calculator's footing as the demand that a run would make, with every permutation of the load factors.
import type { CombinedCase } from '../../codes/en1990/actions.js';
import { loadingCode } from '../../codes/loading-codes.js';
import { concreteCode } from '../../codes/registry.js';
import { type DesignContext, designContext } from '../../design/context.js';
import { meanThickness, SLOPE_TIERS } from '../../design/footing/tiers.js';
import type { PadDemand, PadLoading, Tier } from '../../design/footing-demands.js';
import { groupBy } from '../../geometry/groups.js';
import { boundsOf, convexHull, type Ring, rectangle } from '../../geometry/polygon.js';
import { addScaled2, clamp, lerp2, type Vec2 } from '../../geometry/vector.js';
import { combinationOf, everyChoice } from '../../model/combination-rule.js';
import type { Factors } from '../../model/load-case.js';
import type { LimitState } from '../../model/results.js';
import { DEGREES } from '../../model/setting.js';
import { resolveSettings } from '../../model/settings-file.js';
import { concreteSettings, gradeStrength, KILO, MM, withGivenFibres } from '../fields.js';
import { type FootingInput, SIDE_NAMES } from './footing-input.js';
import { unevenSoil } from './footing-sides.js';

/** N/m³. */
const CONCRETE_WEIGHT = 25e3;
/** EN 1997-1 Table A.1. */
const SOIL_IN_TIPPING = [0.9, 1.1];
const OWN = 'own weight';

export function footingContext(input: FootingInput): DesignContext {
  const { code, annex, ground, combining, foundationCover } = input;
  const [own, concrete] = [
    resolveSettings({ code, annex, ground, loads: combining, concrete: { foundationCover } }),
    concreteSettings(input),
  ];
  const settings = {
    ...concrete,
    ground: own.ground,
    loads: own.loads,
    detailing: { ...own.detailing, padBars: input.padBars ?? own.detailing.padBars },
    concrete: { ...concrete.concrete, foundationCover: own.concrete.foundationCover },
    given: [...concrete.given, ...own.given],
  };
  const strength = gradeStrength(input.concreteGrade) * 1e6;
  return withGivenFibres(designContext(concreteCode(settings), settings, { strength }), input.fibres);
}

/** mm, at the −x edge and at the +x edge. */
const edgesOf = ({ thickness, edgeThickness = thickness, sides }: FootingInput): number[] =>
  [sides?.minusX, sides?.plusX].map((own) => own?.edgeThickness ?? edgeThickness);

function slopeTiers(input: FootingInput, size: Vec2, column: Ring): Tier[] {
  const [{ thickness, ledge }, edges] = [input, edgesOf(input)];
  const edgeThickness = Math.min(...edges);
  // The slope from a thicker edge begins higher up.
  const inward = (share: number, edge: number): number =>
    edge < thickness ? Math.max(1 - ((1 - share) * (thickness - edgeThickness)) / (thickness - edge), 0) : 0;
  if (edgeThickness === thickness) return [];
  const { min, max } = boundsOf(column);
  const widened = ([x, y]: Vec2, sense: number): Vec2 => [
    clamp(x + sense * ledge * MM, -size[0] / 2, size[0] / 2),
    clamp(y + sense * ledge * MM, -size[1] / 2, size[1] / 2),
  ];
  return Array.from({ length: SLOPE_TIERS }, (_, k) => (k + 1) / SLOPE_TIERS).map((share) => ({
    min: lerp2([-size[0] / 2, -size[1] / 2], widened(min, -1), inward(share, edges[0])),
    max: lerp2([size[0] / 2, size[1] / 2], widened(max, 1), inward(share, edges[1])),
    rise: share * (thickness - edgeThickness) * MM,
  }));
}

interface Factored {
  readonly name: string;
  readonly factors: Factors;
}

/** Loads are cases by their place in the list, except that factored ones of one group are one combination. */
function combinationsOf(
  { loads, weights }: FootingInput,
  { settings }: DesignContext,
): (state: LimitState) => Factored[] {
  const cases: CombinedCase[] = loads.flatMap(({ action, group }, k) =>
    action === 'factored' ? [] : { id: `load ${k + 1}`, action, exclusive: group },
  );
  const rules = loadingCode(settings).rules([{ id: OWN, action: 'permanent' }, ...cases], settings);
  const sets = [...groupBy(loads.keys(), (k) => loads[k].group ?? `load ${k + 1}`)];
  return (state) => {
    const all = rules
      .filter(({ limitState }) => limitState === state)
      .flatMap((rule) => everyChoice(rule).map((choices) => combinationOf(rule, choices)));
    if (cases.length > 0) return [...new Map(all.map((one) => [one.name, one])).values()];
    if (state !== 'ultimate' && state !== 'equilibrium') return [];
    return sets.flatMap(([label, members]) =>
      (weights === 'in-loads' ? [{ name: '', factors: {} }] : all).map(({ name, factors }) => ({
        name: name ? `${label} + ${name}` : label,
        factors: { ...factors, ...Object.fromEntries(members.map((k) => [`load ${k + 1}`, 1])) },
      })),
    );
  };
}

const placesOf = ({ columns }: FootingInput): Vec2[] => columns.map(({ x, y }) => [x * MM, y * MM]);

/** What each column brings to a level that is `drop` mm below its loads. */
function broughtBy(input: FootingInput, factors: Factors, drop: number) {
  return placesOf(input).map((at, c) => {
    const sum = (field: 'down' | 'alongX' | 'alongY' | 'momentX' | 'momentY'): number =>
      input.loads.reduce(
        (total, load, k) => total + (load.column === c + 1 ? (factors[`load ${k + 1}`] ?? 0) * load[field] * KILO : 0),
        0,
      );
    const push: Vec2 = [sum('alongX'), sum('alongY')];
    return {
      at,
      force: sum('down'),
      push,
      moment: addScaled2([sum('momentX'), sum('momentY')], push, drop * MM),
    };
  });
}

export interface JointLoad {
  readonly combination: string;
  /** Downwards. */
  readonly force: number;
  readonly moment: Vec2;
  readonly push: Vec2;
}

/** For each column, on the top of the footing, in the ultimate combinations. */
export function jointLoads(input: FootingInput, context: DesignContext): JointLoad[][] {
  const { thickness, loadHeight = thickness } = input;
  const all = combinationsOf(input, context)('ultimate');
  return input.columns.map((_, k) =>
    all.map(({ name, factors }) => ({ ...broughtBy(input, factors, loadHeight - thickness)[k], combination: name })),
  );
}

export function footingDemand(input: FootingInput, context: DesignContext): PadDemand {
  const { thickness, loadHeight = thickness, depth, waterDepth, weights, sides, links } = input;
  const [edgeThickness, { ground }] = [Math.min(...edgesOf(input)), context.settings];
  const size: Vec2 = [input.size[0] * MM, input.size[1] * MM];
  const places = placesOf(input);
  const rings = input.columns.map(({ width, length }, k) => rectangle(width * MM, length * MM, places[k]).outline);
  const apart = places.length > 1 ? addScaled2(places[1], places[0], -1) : [0, 0];
  const second = (Math.abs(apart[0]) > Math.abs(apart[1]) ? apart[0] : apart[1]) < 0 ? 0 : 1;
  const column = rings.length > 1 ? convexHull(rings.flat()) : rings[0];
  const tiers = slopeTiers(input, size, column);
  const shape = { size, thickness: edgeThickness * MM, tiers: tiers.length > 0 ? tiers : undefined };
  const [plan, mean] = [size[0] * size[1], meanThickness(shape)];
  // The first moment of the slopes, which need not be alike.
  const lopsided = tiers.reduce<Vec2>(
    (sum, { min, max }) => addScaled2(sum, lerp2(min, max, 0.5), (max[0] - min[0]) * (max[1] - min[1]) * tiers[0].rise),
    [0, 0],
  );
  const displaced = weights === 'added' && depth >= thickness && ground.bearing !== 'presumed' ? ground.fillWeight : 0;

  const loadingOf = ({ name, factors }: Factored): PadLoading => {
    const brought = broughtBy(input, factors, loadHeight);
    const ownWeight = weights === 'in-loads' ? 0 : (factors[OWN] ?? 0) * CONCRETE_WEIGHT * plan * mean;
    const total = (of: (one: (typeof brought)[number]) => Vec2): Vec2 =>
      brought.reduce<Vec2>((sum, one) => addScaled2(sum, of(one), 1), [0, 0]);
    return {
      combination: name,
      force: brought.reduce((sum, { force }) => sum + force, ownWeight),
      moment: addScaled2(
        total(({ moment, at, force }) => addScaled2(moment, at, force)),
        lopsided,
        ownWeight / (plan * mean) - displaced,
      ),
      ownWeight,
      push: total(({ push }) => push),
      ...(brought.length > 1 && { loads: [brought[second]] }),
    };
  };
  const combinations = combinationsOf(input, context);
  const heaped = unevenSoil(input, { column, thickness: mean }, ground);
  const loadingsIn = (state: LimitState): PadLoading[] => {
    const [loadings, factors] = [combinations(state).map(loadingOf), state === 'equilibrium' ? SOIL_IN_TIPPING : [1]];
    return heaped ? loadings.flatMap((own) => factors.map((factor) => heaped(own, factor))) : loadings;
  };
  const besides = SIDE_NAMES.slice(0, input.continuous ? 2 : 4).map((name) => {
    const { depth: own = depth, fillWeight, slope } = sides?.[name] ?? {};
    return { rise: (own - depth) * MM, weight: fillWeight && fillWeight * KILO, slope: slope && slope * DEGREES };
  });
  const standing = input.columns.reduce((sum, { width, length }) => sum + width * length * MM * MM, 0);
  return {
    ...shape,
    column,
    pair: rings.length > 1 ? [rings[1 - second], rings[second]] : undefined,
    continuous: input.continuous,
    links: links && { angle: links.angle * DEGREES, diameter: links.diameter && links.diameter * MM },
    burial: {
      ground: depth * MM - mean,
      water: waterDepth === undefined ? null : (depth - waterDepth) * MM - mean,
      open: weights === 'added' ? Math.max(1 - standing / plan, 0) : 0,
      sides: sides && besides,
    },
    ultimate: loadingsIn('ultimate'),
    equilibrium: loadingsIn('equilibrium'),
    characteristic: loadingsIn('characteristic'),
    frequent: loadingsIn('frequent'),
    lasting: loadingsIn('quasi-permanent'),
  };
}
