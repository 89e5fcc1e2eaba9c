// One floor of a plane frame, held against sway, with its columns fixed at their far ends.
import { barForces } from '../engine/analyses/forces.js';
import { solveLinear } from '../engine/analyses/linear.js';
import type { Bar, EngineLoadCase, EngineModel, Support } from '../engine/model.js';
import type { Vec3 } from '../geometry/vector.js';

export interface FrameColumn {
  readonly length: number;
  readonly area: number;
  readonly inertia: number;
}

interface FloorFrame {
  readonly spans: readonly number[];
  readonly inertia: number;
  /** One for each support. */
  readonly below: readonly FrameColumn[];
  /** Likewise, or none under a roof. */
  readonly above: readonly FrameColumn[];
}

/** Sagging is positive, and so is the shear at the start of a span. */
export type FrameForces = (span: number, fraction: number) => { readonly moment: number; readonly shear: number };

/** One modulus throughout, so that its value changes no force. */
const MATERIAL = { E: 30e9, nu: 0.2 };

function modelOf({ spans, inertia, below, above }: FloorFrame): EngineModel {
  const places: Vec3[] = [[0, 0, 0]];
  for (const span of spans) places.push([places[places.length - 1][0] + span, 0, 0]);
  const bar = (nodes: [number, number], A: number, I: number, zAxis: Vec3): Bar => ({
    nodes,
    material: MATERIAL,
    section: { A, Iy: I, Iz: I, J: I },
    zAxis,
  });
  const bars = spans.map((_, i) => bar([i, i + 1], 1, inertia, [0, 0, 1]));
  const supports = places.map((_, node): Support => ({ node, fix: ['ux', 'uy', 'rx', 'rz'] }));
  for (const [way, columns] of [
    [-1, below],
    [1, above],
  ] as const) {
    for (const [joint, column] of columns.entries()) {
      const node = places.push([places[joint][0], 0, way * column.length]) - 1;
      bars.push(bar([joint, node], column.area, column.inertia, [1, 0, 0]));
      // The floor must not hang from the storey above.
      supports.push({ node, fix: ['ux', 'uy', 'rx', 'ry', 'rz', ...(way < 0 ? (['uz'] as const) : [])] });
    }
  }
  return { coordinates: Float64Array.from(places.flat()), bars, shells: [], links: [], constraints: [], supports };
}

/** For each span in turn: the forces under a unit load on that span alone. */
export async function solveFloorFrame(frame: FloorFrame): Promise<FrameForces[]> {
  const model = modelOf(frame);
  const cases = frame.spans.map((_, bar): EngineLoadCase => ({ bar: [{ bar, start: [0, 0, -1] }] }));
  const solution = await solveLinear(model, cases, { threads: 1 });
  if (solution.status !== 'solved') throw new RangeError('The frame is a mechanism');
  return solution.cases.map(({ displacements }, loaded) => {
    const along = frame.spans.map((_, bar) =>
      barForces(model, bar, displacements, { bar: bar === loaded ? cases[bar].bar : undefined }),
    );
    return (span, fraction) => {
      const [, , vz, , my] = along[span](fraction);
      return { moment: -my, shear: -vz };
    };
  });
}
