// Bending at the column's faces and shear at d from them, each across the whole width of the pad. A step in the
// top is a face too, and between two columns the pad is a beam.

import { type Check, compare } from '../../model/check.js';
import { remembered } from '../../model/remembered.js';
import { type Face, senseOf } from '../beam/reinforced-section.js';
import { step, working } from '../beam/steps.js';
import { greatestOf } from '../forces/envelope.js';
import { type Layer, layerWith, type Mesh, meshSteps, stripOf } from '../slab/mesh.js';
import { stripWeb } from '../slab/shear.js';
import type { Pad, Span, Wing } from './pad.js';
import { forcesOnCut, type GroundPressure } from './pressure.js';
import { edgeOf, metreOf, type Profile, profileAt } from './tiers.js';

/** A line across the pad, at `limit` along its wing. */
interface Line {
  readonly wing: Wing;
  readonly limit: number;
  /** In words, where it is not the wing's face. */
  readonly place?: string;
}

/** The largest force per metre on one line. */
export interface Cut extends Line {
  readonly pressure: GroundPressure;
  readonly value: number;
  /** Of a pad with tiers. */
  readonly profile?: Profile;
}

type Pick = (forces: { shear: number; moment: number }) => number;

const SPAN_CUTS = 12;
const BETWEEN = 'between the columns';
/** Between two columns either face may be stretched, so no more steel than the least is counted in shear. */
const LEAST_RATIO = 0.0013;

export function cutOn(pad: Pad, line: Line, pick: Pick, pressures = pad.pressures): Cut {
  const { wing, limit } = line;
  const values = pressures.map((pressure) => {
    const share = wing.share?.(pressure.loading) ?? 1;
    return (share * Math.max(pick(forcesOnCut(pressure, pad.base, wing.direction, limit)), 0)) / wing.width;
  });
  const worst = values.reduce((most, value, k) => (value > values[most] ? k : most), 0);
  const profile = pad.demand.tiers && profileAt(pad.demand, wing.direction, limit);
  return { ...line, pressure: pressures[worst], value: values[worst], profile };
}

const wingsAlong = (pad: Pad, axis: 0 | 1): Wing[] => pad.wings.filter((wing) => wing.axis === axis);

export const worstCut = (pad: Pad, axis: 0 | 1, fromFace: number, pick: Pick): Cut =>
  greatestOf(wingsAlong(pad, axis).map((wing) => cutOn(pad, { wing, limit: wing.face + fromFace }, pick)));

function facesOf(pad: Pad, axis: 0 | 1): Line[] {
  return wingsAlong(pad, axis).flatMap((wing) => {
    const steps = (pad.demand.tiers ?? []).map((tier) => edgeOf(tier, wing.direction));
    const beyond = steps.filter((limit) => limit > wing.face && limit < wing.face + wing.overhang - 0.01);
    const placeOf = (limit: number) => `${(limit - wing.face).toFixed(2)} m beyond the column's ${wing.name} face`;
    return [{ wing, limit: wing.face }, ...beyond.map((limit) => ({ wing, limit, place: placeOf(limit) }))];
  });
}

function spanLines(pad: Pad, axis: 0 | 1, limitsOf: (span: Span) => number[]): Line[] {
  const { span } = pad;
  if (span?.axis !== axis) return [];
  const [wing] = wingsAlong(pad, axis);
  return limitsOf(span).map((limit) => ({ wing, limit, place: BETWEEN }));
}

/** Where the section is the same all along, only the largest force can govern. */
const candidates = (pad: Pad, cuts: readonly Cut[]): readonly Cut[] => (pad.demand.tiers ? cuts : [greatestOf(cuts)]);

export const bendingLines = (pad: Pad, axis: 0 | 1): Line[] => [
  ...facesOf(pad, axis),
  ...spanLines(pad, axis, ({ from, to }) =>
    Array.from({ length: SPAN_CUTS + 1 }, (_, k) => from + ((to - from) * k) / SPAN_CUTS),
  ),
];

export const stretching =
  (face: Face): Pick =>
  ({ moment }) =>
    senseOf(face) * moment;

/** The top is stretched between two columns, and where a wing lifts off and hangs. */
export const momentCuts = (pad: Pad, axis: 0 | 1, face: Face): readonly Cut[] =>
  candidates(
    pad,
    bendingLines(pad, axis).map((line) => cutOn(pad, line, stretching(face))),
  );

export function shearCuts(pad: Pad, axis: 0 | 1, { effectiveDepth: d }: Layer): Cut[] {
  const cut = (line: Line): Cut => cutOn(pad, line, ({ shear }) => Math.abs(shear));
  const outer = facesOf(pad, axis).map((line) => {
    const lost = pad.thickness - profileAt(pad.demand, line.wing.direction, line.limit).depth;
    return cut({ ...line, limit: line.limit + d - lost, place: line.place && `at d from ${line.place}` });
  });
  const inner = spanLines(pad, axis, ({ from, to }) => (to - from > d ? [from + d, to - d] : [(from + to) / 2]));
  return [...candidates(pad, outer), ...inner.map(cut)];
}

/** At d from the faces, where a wing hangs from the column. `layer` is of the top. */
export const hangingCuts = (pad: Pad, axis: 0 | 1, { effectiveDepth }: Layer): Cut[] =>
  [worstCut(pad, axis, effectiveDepth, ({ shear }) => -shear)].filter(({ value }) => value > 0);

export const loadSteps = ({ wing, limit, place, pressure: { loading, peak, weight } }: Cut) => [
  step.force('V', loading.force, undefined, 'ground reaction'),
  step.moment('Mx', loading.moment[0]),
  step.moment('My', loading.moment[1]),
  ...(loading.loads ?? []).map(({ force, spread }, k) =>
    step.force(`F${k + 1}`, force, undefined, spread ? 'a row of bolts' : 'the second column'),
  ),
  place
    ? step.length('a', wing.face + wing.overhang - limit, undefined, `from the cut to the ${wing.name} edge`)
    : step.length('a', Math.max(wing.overhang, 0), undefined, "from the column's face to the edge"),
  step.length('b', wing.width, undefined, wing.share && 'the band that carries this column across'),
  ...(wing.share ? [step.number('η', wing.share(loading), undefined, "this column's share of the cut")] : []),
  step.pressure('g', weight, undefined, "the pad's own weight"),
  step.pressure('qmax', peak, 'linear pressure with no tension'),
];

const bentAt = remembered((_: Mesh) => new Map<string, Layer>(), new WeakMap());

/** One of a layer's meshes in the section of a cut, as a layer of its own. */
export function sectionAt(pad: Pad, { profile }: Cut, layer: Layer, rung: number): Layer {
  const mesh = layer.meshes[rung];
  if (!profile) return { ...layer, meshes: [mesh] };
  const effectiveDepth = layer.effectiveDepth - pad.thickness + profile.depth;
  const made = () => layerWith({ effectiveDepth, concrete: metreOf(profile), webWidth: 1 }, [mesh], pad.context);
  return remembered(made, bentAt(mesh))(JSON.stringify(profile.bands));
}

export function bendingCheck(pad: Pad, cut: Cut, face: Face, layer: Layer, rung: number): Check {
  const section = sectionAt(pad, cut, layer, rung);
  const [mesh] = section.meshes;
  return compare({
    id: 'bending',
    clause: pad.context.code.bending.clause,
    combination: cut.pressure.loading.combination,
    demand: cut.value,
    capacity: mesh.moment,
    unit: 'N·m/m',
    location: cut.place ?? `at the column's ${cut.wing.name} face`,
    steps: working(
      loadSteps(cut),
      [step.moment('mEd', cut.value, '∫ (q − g) s dA / b, beyond the face', 'per metre')],
      meshSteps(pad, section, mesh, `${face} along ${'xy'[cut.wing.axis]}`),
    ),
  });
}

/** A stepped section counts with its mean depth. */
export function shearResistance(pad: Pad, { profile, place }: Cut, layer: Layer, rung: number) {
  const depth = profile?.meanDepth ?? pad.thickness;
  const effectiveDepth = layer.effectiveDepth - pad.thickness + depth;
  const web = stripWeb(pad.context, profile ? { ...layer, effectiveDepth, concrete: stripOf(depth) } : layer, rung);
  const tensionSteel = place === BETWEEN ? Math.min(web.tensionSteel, LEAST_RATIO * effectiveDepth) : web.tensionSteel;
  return pad.context.code.shear.withoutLinks({ ...web, tensionSteel });
}

export function shearCheck(pad: Pad, cut: Cut, layer: Layer, rung: number): Check {
  const resistance = shearResistance(pad, cut, layer, rung);
  return compare({
    id: 'shear',
    clause: resistance.clause,
    combination: cut.pressure.loading.combination,
    demand: cut.value,
    capacity: resistance.value,
    unit: 'N/m',
    location: cut.place ?? `at d from the column's ${cut.wing.name} face`,
    steps: working(
      loadSteps(cut),
      [step.force('VEd', cut.value, '∫ (q − g) dA / b, beyond d from the face', 'per metre')],
      resistance.steps,
    ),
  });
}

/** With no perimeter to check, the concrete at a wall's face must not crush. */
export function wallFaceCheck(pad: Pad, layer: Layer, rung: number): Check {
  const cut = worstCut(pad, 0, 0, ({ shear }) => Math.abs(shear));
  const web = stripWeb(pad.context, sectionAt(pad, cut, layer, rung), 0);
  const { shear } = pad.context.code;
  const { value: capacity, clause, steps } = shear.crushing(web, shear.strutRange(web)[0]);
  const found = { demand: cut.value, capacity, unit: 'N/m', steps: working(loadSteps(cut), steps) };
  const location = `at the wall's ${cut.wing.name} face`;
  return compare({ id: 'shear', clause, combination: cut.pressure.loading.combination, location, ...found });
}
