// One stress field of a model in the program. Its unknowns are the forces that cross the edges.

import { greatest } from '../../geometry/numbers.js';
import { dot, toAxes, type Vec2, type Vec3, ZERO } from '../../geometry/vector.js';
import { combine, constant, isNothing, type Linear, NOTHING, times } from './cone/linear.js';
import type { Optimum } from './cone/minimise.js';
import type { ConeProgram } from './cone/program.js';
import { atMost, yieldingOf } from './criteria.js';
import { jointField, type SideForce } from './joints/joint-field.js';
import type { Piece } from './layout.js';
import { type PanelField, panelField, type Steel, triangleExcess } from './panel-field.js';
import type { BarPiece, StressField } from './results.js';
import { type MeshLoads, type Statics, sumOfLoads, weakestOf } from './statics.js';
import { type Parabola, ratesOf, stringerForces } from './stringer.js';
import type { Force } from './triangle.js';
import { type EdgeStringer, equilibriumOf, forcesFromCells } from './verify.js';

/** The yield forces of the steel: numbers when it is given, unknowns when it is sought. */
export interface Strengths {
  readonly panels: readonly Steel[];
  readonly bars: readonly Linear[];
  readonly joints: readonly Linear[];
}

export interface FieldLoads {
  readonly fixed: MeshLoads;
  readonly scalable: MeshLoads;
  readonly factor: Linear;
}

export interface Field {
  read(optimum: Optimum): StressField;
  /** Of each triangle's corners, in the layout's order. */
  velocities(optimum: Optimum): Vec3[][];
}

interface Stringer {
  readonly piece: Piece;
  readonly force: Parabola;
}

function barField(program: ConeProgram, statics: Statics, index: number, tension: Linear) {
  const pieces = statics.bars[index];
  const { compression = 0, anchored } = statics.model.bars?.[index] ?? {};
  const size = statics.forceSize * statics.lengthSize;
  const carries = pieces.map(() => !isNothing(tension) || compression > 0);
  const forces = stringerForces(program, size, carries, anchored);
  const limits = forces.map((values) =>
    values.flatMap((force) => [
      atMost(force, tension, size, 'steel'),
      atMost(-compression, force, size, compression > 0 ? 'steel' : undefined),
    ]),
  );
  const imposed = limits.map((own) => own.flatMap((limit) => limit.impose(program)));
  return {
    stringers: pieces.map((piece, i): Stringer => ({ piece, force: forces[i] })),
    excess: ({ value }: Optimum) => Math.max(...limits.flat().map((limit) => limit.excess(value))),
    read: (optimum: Optimum) =>
      pieces.map(({ edge, isReversed }, i): BarPiece => {
        const [a, b] = statics.edges[edge].ends;
        const [start, control, end] = forces[i].map(optimum.value);
        const yields = yieldingOf(imposed[i], optimum).length > 0;
        return { ends: isReversed ? [b, a] : [a, b], forces: [start, (start + 2 * control + end) / 4, end], yields };
      }),
  };
}

/** The forces on the sides at each end of each edge, with the edge's equilibrium solved out of them. */
function sideForces(
  program: ConeProgram,
  statics: Statics,
  loads: FieldLoads,
  stringers: readonly Stringer[],
): SideForce {
  const pulls = statics.edges.map((): [Linear, Linear] => [NOTHING, NOTHING]);
  for (const { piece, force } of stringers) {
    const [start, , end] = ratesOf(force, statics.edges[piece.edge].length);
    const onEdge = piece.isReversed ? [times(-1, end), times(-1, start)] : [start, end];
    for (const i of [0, 1]) pulls[piece.edge][i] = combine([1, pulls[piece.edge][i]], [1, onEdge[i]]);
  }
  const values = statics.edges.map(({ along, sides }, edge) =>
    [0, 1].map((end) => {
      const [fixed, scalable] = [loads.fixed, loads.scalable].map(({ edges }) => edges.get(edge)?.[end] ?? ZERO);
      const equations = statics.balanced[edge].map((direction) => ({
        factors: sides.flatMap(({ outward }) => [dot(outward, direction), dot(along, direction)]),
        rest: combine(
          [-1, dot(fixed, direction)],
          [-dot(scalable, direction), loads.factor],
          [-dot(along, direction), pulls[edge][end]],
        ),
      }));
      return program.solving(2 * sides.length, weakestOf(statics, sides), equations);
    }),
  );
  return (edge, side, end) => {
    const at = 2 * statics.edges[edge].sides.indexOf(side);
    return [values[edge][end][at], values[edge][end][at + 1]];
  };
}

function panelFields(
  program: ConeProgram,
  statics: Statics,
  loads: FieldLoads,
  strengths: Strengths,
  forceOn: SideForce,
): PanelField[] {
  const { model, edges, triangles } = statics;
  const forces = triangles.map((): [Force, Force][] => []);
  for (const [edge, { along, sides }] of edges.entries()) {
    for (const side of sides) {
      const { axes } = model.panels[side.panel].frame;
      const [outward, tangent] = [toAxes(axes, side.outward), toAxes(axes, along)];
      const [first, second] = [0, 1].map((end): Force => {
        const [normal, shear] = forceOn(edge, side, end);
        const component = (i: number): Linear => combine([outward[i], normal], [tangent[i], shear]);
        return [component(0), component(1)];
      });
      forces[side.triangle][side.side] = side.isReversed ? [second, first] : [first, second];
    }
  }
  return triangles.map((triangle, index) => {
    const { panel } = triangle;
    const body = (i: number): Linear =>
      combine([1, loads.fixed.panels[panel][i]], [loads.scalable.panels[panel][i], loads.factor]);
    return panelField(program, {
      panel: model.panels[panel],
      triangle,
      isSplit: model.element !== 'plain',
      forces: forces[index],
      body: [body(0), body(1)],
      strength: strengths.panels[panel],
    });
  });
}

export function addField(program: ConeProgram, statics: Statics, loads: FieldLoads, strengths: Strengths): Field {
  const { model } = statics;
  const bars = strengths.bars.map((tension, index) => barField(program, statics, index, tension));
  const joints = (model.joints ?? []).map((joint, i) => jointField(program, statics, i, joint, strengths.joints[i]));
  const stringers = [
    ...bars.flatMap((bar) => bar.stringers),
    ...joints.flatMap(({ axial }, index) => axial.map((force, i) => ({ piece: statics.joints[index][i], force }))),
  ];
  const forceOn = sideForces(program, statics, loads, stringers);
  const panels = panelFields(program, statics, loads, strengths, forceOn);
  const jointReaders = joints.map((joint) => joint.impose(forceOn));

  return {
    velocities: (optimum) => panels.map((panel) => panel.velocities(optimum)),
    read(optimum) {
      const { value } = optimum;
      const triangles = panels.map((panel) => panel.read(optimum));
      const found = forcesFromCells(statics, triangles);
      const readJoints = jointReaders.map((read) =>
        read(optimum, (edge, side, end) => {
          const [normal, shear] = found(edge, side, end);
          return [constant(normal), constant(shear)];
        }),
      );
      const pulled = stringers.map(({ piece, force }): EdgeStringer => ({ piece, values: force.map(value) }));
      const acting = sumOfLoads(loads.fixed, loads.scalable, value(loads.factor));
      const { residual, reactions } = equilibriumOf(statics, triangles, pulled, acting);
      const inPanels = triangles.map((triangle, index) => {
        const { panel } = statics.triangles[index];
        const steel: Vec2 = [value(strengths.panels[panel][0]), value(strengths.panels[panel][1])];
        return triangleExcess(model.panels[panel], triangle, steel);
      });
      const excesses = [
        ...inPanels,
        ...bars.map((bar) => bar.excess(optimum)),
        ...readJoints.map((each) => each.excess),
      ];
      return {
        triangles,
        bars: bars.map((bar) => bar.read(optimum)),
        joints: readJoints.map(({ result }) => result),
        reactions,
        residuals: { equilibrium: residual, yield: greatest(excesses) },
      };
    },
  };
}
