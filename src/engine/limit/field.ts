// One stress field of a model in the program. Its unknowns are the forces that cross the edges.
import { greatest } from '../../geometry/numbers.js';
import { dot, type Vec2, type Vec3, ZERO } from '../../geometry/vector.js';
import { combine, constant, isNothing, type Linear, NOTHING, times } from './cone/linear.js';
import type { Optimum } from './cone/minimise.js';
import type { ConeProgram } from './cone/program.js';
import { atMost, yieldingOf } from './criteria.js';
import { elementsOf } from './elements.js';
import { jointField, type SideForce } from './joints/joint-field.js';
import type { Piece } from './layout.js';
import { PanelField, type Steel, triangleExcess } from './panel-field.js';
import type { BarPiece, StressField, TriangleResult } from './results.js';
import { type MeshLoads, type Statics, sumOfLoads, weakestOf } from './statics.js';
import { type Parabola, ratesOf, stringerForces } from './stringer.js';
import { type EdgeStringer, equilibriumOf, forcesFromCells } from './verify.js';

/** The yield forces of the steel: numbers when it is given, unknowns when it is sought. */
export interface Strengths {
  readonly panels: readonly Steel[];
  readonly bars: readonly Linear[];
  readonly joints: readonly Linear[];
}

interface FieldLoads {
  readonly fixed: MeshLoads;
  readonly scalable: MeshLoads;
  readonly factor: Linear;
}

interface Field {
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
  inner: ReadonlySet<number>,
): SideForce {
  const pulls = statics.edges.map((): [Linear, Linear] => [NOTHING, NOTHING]);
  for (const { piece, force } of stringers) {
    const [start, , end] = ratesOf(force, statics.edges[piece.edge].length);
    const onEdge = piece.isReversed ? [times(-1, end), times(-1, start)] : [start, end];
    for (const i of [0, 1]) pulls[piece.edge][i] = combine([1, pulls[piece.edge][i]], [1, onEdge[i]]);
  }
  const values = statics.edges.map(({ along, sides }, edge) =>
    (inner.has(edge) ? [] : [0, 1]).map((end) => {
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
  { elements, inner }: ReturnType<typeof elementsOf>,
): PanelField[] {
  const { model, edges, triangles } = statics;
  const forces = triangles.map((): Linear[][] => []);
  for (const [edge, { sides }] of edges.entries()) {
    for (const side of inner.has(edge) ? [] : sides) {
      const [first, second] = [forceOn(edge, side, 0), forceOn(edge, side, 1)];
      forces[side.triangle][side.side] = side.isReversed
        ? [second[0], times(-1, second[1]), first[0], times(-1, first[1])]
        : [...first, ...second];
    }
  }
  const bodies = loads.fixed.panels.map((fixed, panel) =>
    fixed.map((force, k) => combine([force, 1], [loads.scalable.panels[panel][k], loads.factor])),
  );
  return elements.map(
    (element) =>
      new PanelField(program, {
        panel: model.panels[element.panel],
        element,
        isPlain: model.element === 'plain',
        loads: ([] as Linear[]).concat(
          ...element.sides.map(({ triangle, side }) => forces[triangle][side]),
          bodies[element.panel],
        ),
        strength: strengths.panels[element.panel],
      }),
  );
}

export function addField(program: ConeProgram, statics: Statics, loads: FieldLoads, strengths: Strengths): Field {
  const { model } = statics;
  const bars = strengths.bars.map((tension, index) => barField(program, statics, index, tension));
  const joints = (model.joints ?? []).map((joint, i) => jointField(program, statics, i, joint, strengths.joints[i]));
  const stringers = [
    ...bars.flatMap((bar) => bar.stringers),
    ...joints.flatMap(({ axial }, index) => axial.map((force, i) => ({ piece: statics.joints[index][i], force }))),
  ];
  const lined = new Set([...statics.bars, ...statics.joints].flat().map(({ edge }) => edge));
  const isFree = (edge: number): boolean =>
    !lined.has(edge) && statics.supportOf[edge] < 0 && !loads.fixed.edges.has(edge) && !loads.scalable.edges.has(edge);
  const parted = elementsOf(statics, isFree);
  const forceOn = sideForces(program, statics, loads, stringers, parted.inner);
  const panels = panelFields(program, statics, loads, strengths, forceOn, parted);
  const jointReaders = joints.map((joint) => joint.impose(forceOn));

  return {
    velocities(optimum) {
      const found: Vec3[][] = statics.triangles.map(() => []);
      for (const [i, { sides }] of parted.elements.entries())
        for (const triangle of new Set(sides.map((side) => side.triangle)))
          found[triangle] = statics.triangles[triangle].corners.map((at) => panels[i].velocityAt(optimum, at));
      return found;
    },
    read(optimum) {
      const { value } = optimum;
      const triangles = new Array<TriangleResult>(statics.triangles.length);
      for (const panel of panels) panel.read(optimum, triangles);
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
