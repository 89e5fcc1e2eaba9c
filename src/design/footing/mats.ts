// The mats of bars in a pad, each with the checks that rest on it.
import { type Check, worstOfEach } from '../../model/check.js';
import type { Face } from '../beam/reinforced-section.js';
import { anyFails } from '../beam/size-check.js';
import { type FaceLayers, firstRung, heaviestRung, type Layer, type Mesh, type Supply } from '../slab/mesh.js';
import { crackChecks } from './cracks.js';
import { stripPunching } from './like-perimeter.js';
import { type Linking, type Punched, padPunchingCheck, punchingOf } from './mat-punching.js';
import { nonFlexuralChecks, tieSteel } from './non-flexural.js';
import type { Pad } from './pad.js';
import type { LoadedArea } from './punching.js';
import type { PadLinks } from './punching-links.js';
import {
  bendingCheck,
  type Cut,
  momentCuts,
  sectionAt,
  shearCheck,
  shearCuts,
  shearResistance,
  wallFaceCheck,
} from './wings.js';

const AXES = [0, 1] as const;
/** Under this share of what the minimum steel carries, a moment is rounding. */
const TRACE_MOMENT = 1e-6;

export interface Mat {
  readonly layers: FaceLayers;
  readonly meshes: readonly Mesh[];
  readonly checks: readonly Check[];
  /** The perimeter that governs, where there are several. */
  readonly punched?: Punched;
  /** Round each loaded area in turn. Absent where none has any. */
  readonly links?: readonly (PadLinks | undefined)[];
}

function rungFor(layer: Layer, supply: Supply, suffices: (rung: number) => boolean): number {
  return (supply === 'needed' ? firstRung(heaviestRung(layer), suffices) : undefined) ?? heaviestRung(layer);
}

interface Bent {
  holds(rung: number): boolean;
  /** From a rung that holds, the first that also keeps its cracks narrow. A heavier mesh may crack wider. */
  uncracked(from: number): number;
  checks(rung: number): Check[];
}

/** One layer under its moments. Cracks are looked for where the heaviest mesh is used most. */
function bent(pad: Pad, cuts: readonly Cut[], face: Face, layer: Layer): Bent {
  const usage = (cut: Cut, rung: number): number => cut.value / sectionAt(pad, cut, layer, rung).meshes[0].moment;
  const worst = (rung: number): Cut => cuts.reduce((a, b) => (usage(b, rung) > usage(a, rung) ? b : a));
  const cracks = crackChecks(pad, worst(heaviestRung(layer)), face, layer);
  return {
    holds: (rung) => cuts.every((cut) => usage(cut, rung) <= 1),
    uncracked(from) {
      const found = layer.meshes.findIndex((_, rung) => rung >= from && !anyFails(cracks(rung)));
      return found < 0 ? heaviestRung(layer) : found;
    },
    checks: (rung) => [bendingCheck(pad, worst(rung), face, layer, rung), ...cracks(rung)],
  };
}

/** The bottom bars with one largest diameter: the lightest that pass, or the heaviest. */
export function bottomMat(
  pad: Pad,
  areas: readonly LoadedArea[],
  layers: FaceLayers,
  supply: Supply,
  linking: Linking = [],
): Mat {
  const { context, demand } = pad;
  const axes = demand.continuous ? ([0] as const) : AXES;
  const bending = axes.map((axis) => bent(pad, momentCuts(pad, axis, 'bottom'), 'bottom', layers[axis]));
  const shears = axes.map((axis) => shearCuts(pad, axis, layers[axis]));
  const ties = tieSteel(pad, layers);
  const forWings = layers.map((layer, axis) => {
    if (!bending[axis]) return 0;
    const suffices = (rung: number) =>
      layer.meshes[rung].area >= ties[axis] &&
      bending[axis].holds(rung) &&
      shears[axis].every((cut) => shearResistance(pad, cut, layer, rung).value >= cut.value);
    return bending[axis].uncracked(rungFor(layer, supply, suffices));
  });
  const matOf = (rungs: readonly number[], punching: readonly Check[]): Mat => {
    const meshes = layers.map((layer, axis) => layer.meshes[rungs[axis]]);
    const bendings = axes.map((axis) => bending[axis].checks(rungs[axis]));
    const checks = worstOfEach([
      ...bendings.map(([strength]) => strength),
      ...axes.flatMap((axis) => shears[axis].map((cut) => shearCheck(pad, cut, layers[axis], rungs[axis]))),
      ...punching,
      ...bendings.flatMap(([, ...service]) => service),
      ...nonFlexuralChecks(pad, layers, meshes),
    ]);
    return { layers, meshes, checks };
  };
  if (demand.continuous) return matOf(forWings, [wallFaceCheck(pad, layers[0], forWings[0])]);
  const { strips } = context.code.punching;
  const effectiveDepth = (layers[0].effectiveDepth + layers[1].effectiveDepth) / 2;
  if (strips) return matOf(forWings, stripPunching(pad, strips, effectiveDepth));
  const { sheared, crushed } = punchingOf(pad, areas, layers, linking);
  const rungsFrom = (least: number) =>
    layers.map((layer, axis) => Math.min(Math.max(forWings[axis], least), heaviestRung(layer)));
  const last = Math.max(...layers.map(heaviestRung));
  const holds = (least: number) => sheared(rungsFrom(least)).every(({ utilization }) => utilization <= 1);
  const rungs = rungsFrom(firstRung(last, holds, Math.min(...forWings)) ?? last).map((rung, axis) =>
    bending[axis].uncracked(rung),
  );
  const round = sheared(rungs);
  const faces = crushed(rungs, round);
  const punched = [...round, ...faces].reduce((a, b) => (b.utilization > a.utilization ? b : a));
  const links = areas.map((area) => round.find((own) => own.area === area)?.links);
  return { ...matOf(rungs, [padPunchingCheck(punched, faces)]), punched, ...(links.some(Boolean) && { links }) };
}

/** Empty unless the top is stretched. `pad` is as `fromAbove` gives it. */
export function topMat(pad: Pad, layers: FaceLayers, supply: Supply): Mat {
  const cuts = AXES.map((axis) => momentCuts(pad, axis, 'top'));
  if (cuts.flat().every(({ value }) => value < TRACE_MOMENT * layers[0].meshes[0].moment))
    return { layers, meshes: [], checks: [] };
  const bending = AXES.map((axis) => bent(pad, cuts[axis], 'top', layers[axis]));
  const rungs = layers.map((layer, axis) => bending[axis].uncracked(rungFor(layer, supply, bending[axis].holds)));
  return {
    layers,
    meshes: layers.map(({ meshes }, axis) => meshes[rungs[axis]]),
    checks: AXES.flatMap((axis) => bending[axis].checks(rungs[axis])),
  };
}
