import { type Axes, add, cross, norm, reject, scale, subtract, unit, type Vec3, ZERO } from '../../geometry/vector.js';
import { EngineError } from '../engine-error.js';
import { type Bar, type EngineModel, FREEDOMS } from '../model.js';
import { type BlockSink, nodePosition, transformBlock } from './blocks.js';

/** A released freedom, and the share of a force on it that each of the twelve freedoms takes over. */
interface Release {
  readonly freedom: number;
  readonly shares: Float64Array;
}

/** A Timoshenko bar. Its twelve local freedoms lie at the ends of the flexible length. */
export interface BarElement {
  readonly nodes: readonly [number, number];
  readonly length: number;
  readonly axes: Axes;
  /** Shear flexibility over bending flexibility, 12 EI / (G Av L²), for deflection along local y and z. */
  readonly shearRatios: readonly [number, number];
  /** 12 × 12, local, with the releases condensed. */
  readonly stiffness: Float64Array;
  readonly releases: readonly Release[];
  /** For each end, the block that turns its node's motion into local motion. */
  readonly transforms: readonly [Float64Array, Float64Array];
}

/** Deflection along local y turns the bar about +z; along local z, about −y. */
export const BENDING_PLANES = [
  { deflection: 1, rotation: 5, sign: 1 },
  { deflection: 2, rotation: 4, sign: -1 },
] as const;

const SHORTEST = 1e-9;
const ROUND_OFF = 1e-12;

export function barElement(model: EngineModel, index: number): BarElement {
  const bar = model.bars[index];
  const arms = [bar.offsets?.start ?? ZERO, bar.offsets?.end ?? ZERO];
  const [start, end] = bar.nodes.map((node) => nodePosition(model.coordinates, node));
  const span = add(subtract(end, start), subtract(arms[1], arms[0]));
  const length = norm(span);
  if (!(length > SHORTEST)) throw new EngineError('bar', index, 'has zero length');

  const x = scale(span, 1 / length);
  const across = reject(bar.zAxis, x);
  if (!(norm(across) > 1e-6 * norm(bar.zAxis))) throw new EngineError('bar', index, 'has a zAxis along its own length');
  const y = unit(cross(across, x));
  const axes: Axes = [x, y, cross(x, y)];

  const { stiffness, shearRatios } = heldStiffness(bar, length);
  if (!stiffness.every(Number.isFinite)) throw new EngineError('bar', index, 'has a stiffness that is not a number');
  const releases = condense(stiffness, bar, index);
  const transforms = [endTransform(axes, arms[0]), endTransform(axes, arms[1])] as const;
  return { nodes: bar.nodes, length, axes, shearRatios, stiffness, releases, transforms };
}

function heldStiffness({ material, section }: Bar, L: number): Pick<BarElement, 'stiffness' | 'shearRatios'> {
  const { E, nu } = material;
  const G = E / (2 * (1 + nu));
  const stiffness = new Float64Array(144);
  const addMode = (freedoms: readonly number[], shape: readonly number[], modulus: number): void => {
    for (let i = 0; i < freedoms.length; i++) {
      for (let j = 0; j < freedoms.length; j++)
        stiffness[12 * freedoms[i] + freedoms[j]] += modulus * shape[i] * shape[j];
    }
  };
  addMode([0, 6], [-1, 1], (E * section.A) / L);
  addMode([3, 9], [-1, 1], (G * section.J) / L);

  const [alongY, alongZ] = BENDING_PLANES.map(({ deflection, rotation, sign }, plane) => {
    const EI = E * (plane === 0 ? section.Iz : section.Iy);
    const Av = plane === 0 ? section.Avy : section.Avz;
    const ratio = Av ? (12 * EI) / (G * Av * L * L) : 0;
    const sway = [1, (sign * L) / 2, -1, (sign * L) / 2];
    addMode([rotation, rotation + 6], [-1, 1], EI / L);
    addMode([deflection, rotation, deflection + 6, rotation + 6], sway, (12 * EI) / (L ** 3 * (1 + ratio)));
    return ratio;
  });
  return { stiffness, shearRatios: [alongY, alongZ] };
}

function condense(stiffness: Float64Array, bar: Bar, index: number): Release[] {
  const freedoms = new Set([
    ...(bar.releases?.start ?? []).map((name) => FREEDOMS.indexOf(name)),
    ...(bar.releases?.end ?? []).map((name) => FREEDOMS.indexOf(name) + 6),
  ]);
  const releases: Release[] = [];
  for (const freedom of freedoms) {
    const row = stiffness.slice(12 * freedom, 12 * freedom + 12);
    if (row[freedom] === 0) {
      // No load on a bar twists it, so a bar that is free to spin loses nothing.
      if (FREEDOMS[freedom % 6] === 'rx') continue;
      throw new EngineError(
        'bar',
        index,
        `is a mechanism: its releases leave it free in local ${FREEDOMS[freedom % 6]}`,
      );
    }
    const shares = row.map((value) => -value / row[freedom]);
    for (let k = 0; k < 144; k++) {
      const value = stiffness[k] + shares[(k / 12) | 0] * row[k % 12];
      // What cancels must be exactly zero, or round-off would hold up a mechanism.
      stiffness[k] = Math.abs(value) > ROUND_OFF * Math.abs(stiffness[k]) ? value : 0;
    }
    releases.push({ freedom, shares });
  }
  return releases;
}

function endTransform(axes: Axes, arm: Vec3): Float64Array {
  const block = new Float64Array(36);
  axes.forEach((axis, row) => {
    block.set(axis, 6 * row);
    block.set(cross(arm, axis), 6 * row + 3);
    block.set(axis, 6 * row + 21);
  });
  return block;
}

const local = new Float64Array(36);
const global = new Float64Array(36);

export function addBarStiffness({ nodes, stiffness, transforms }: BarElement, sink: BlockSink): void {
  for (let i = 0; i < 2; i++) {
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < 36; k++) local[k] = stiffness[12 * (6 * i + ((k / 6) | 0)) + 6 * j + (k % 6)];
      transformBlock(transforms[i], local, transforms[j], global);
      sink.add(nodes[i], nodes[j], global);
      // With offsets, both ends can hang on one node, which then takes the mirror block too.
      if (i !== j && nodes[i] === nodes[j])
        sink.add(
          nodes[i],
          nodes[j],
          global.map((_, k) => global[6 * (k % 6) + ((k / 6) | 0)]),
        );
    }
  }
}

/** The twelve local forces on the bar's ends that its nodes' motion causes. */
export function barEndForces({ nodes, stiffness, transforms }: BarElement, displacements: Float64Array): Float64Array {
  const forces = new Float64Array(12);
  for (let freedom = 0; freedom < 12; freedom++) {
    const end = freedom < 6 ? 0 : 1;
    let motion = 0;
    for (let k = 0; k < 6; k++) motion += transforms[end][6 * (freedom % 6) + k] * displacements[6 * nodes[end] + k];
    for (let k = 0; k < 12; k++) forces[k] += stiffness[12 * k + freedom] * motion;
  }
  return forces;
}
