// One element of a panel in the program: its equilibrium, its yield conditions, and what it carried.
import { fromAxes, subtract2, unit2, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { combine, isNothing, type Linear, minus, NOTHING, weighted } from './cone/linear.js';
import type { Optimum } from './cone/minimise.js';
import type { ConeProgram, Constraint } from './cone/program.js';
import {
  concreteExcess,
  concreteShare,
  cracking,
  crushing,
  type Imposed,
  type PlaneStress,
  planeConcrete,
  planeVonMises,
  principalStresses,
  vonMisesExcess,
  yieldingOf,
} from './criteria.js';
import type { Element } from './elements.js';
import type { Panel } from './model.js';
import type { Stress, StressCell, TriangleResult } from './results.js';
import { strengthOf } from './statics.js';
import { type FanField, fanField, fanWeights } from './triangle.js';

/** A force per length in the smeared steel, each way. */
export type Steel = readonly [Linear, Linear];

type Found = Pick<TriangleResult, 'cells' | 'steel'>;

/** What the concrete is left with, in the axes of the bars. */
function matrixStress({ material, thickness }: Panel, [x, y, xy]: Stress, steel: Vec2): Stress {
  if (material.kind === 'von-mises') return [x, y, xy];
  const twice = 2 * (material.angle ?? 0);
  const turned = ((x - y) / 2) * Math.cos(twice) + xy * Math.sin(twice);
  const shear = xy * Math.cos(twice) - ((x - y) / 2) * Math.sin(twice);
  return [(x + y) / 2 + turned - steel[0] / thickness, (x + y) / 2 - turned - steel[1] / thickness, shear];
}

/** How far the stresses that are reported lie outside the panel's yield conditions. */
export function triangleExcess(panel: Panel, { cells, steel }: Found, strength: Vec2): number {
  const { material, thickness } = panel;
  let excess = Math.max(-steel[0], -steel[1], steel[0] - strength[0], steel[1] - strength[1]);
  excess /= strengthOf(panel) * thickness;
  for (const { stresses } of cells) {
    for (const stress of stresses) {
      const own = matrixStress(panel, stress, steel);
      excess = Math.max(
        excess,
        material.kind === 'concrete' ? concreteExcess(own, material) : vonMisesExcess(own, material.fy),
      );
    }
  }
  return excess;
}

function meanPrincipal(panel: Panel, { cells, steel }: Found): TriangleResult['principal'] {
  const states = cells.flatMap(({ stresses }) => stresses);
  const [x, y, xy] = [0, 1, 2].map((k) => states.reduce((sum, state) => sum + state[k], 0) / states.length);
  const [first, second, angle] = principalStresses(matrixStress(panel, [x, y, xy], steel));
  return [first, second, angle + (panel.material.kind === 'concrete' ? (panel.material.angle ?? 0) : 0)];
}

interface Input {
  readonly panel: Panel;
  readonly element: Element;
  /** A triangle with one linear field. */
  readonly isPlain: boolean;
  /** In the order of the element's weights. */
  readonly loads: readonly Linear[];
  readonly strength: Steel;
}

/** The stresses that meet at a point. They run from `before` to `after` by uniaxial steps. */
interface Meeting {
  readonly before: PlaneStress;
  readonly after: PlaneStress;
  readonly steps: readonly { readonly size: Linear; readonly direction: Vec2 }[];
}

/** At each corner, and last at the centre. */
function meetingsOf({ corners, centre }: Element, { onSides, atCentre, jumps }: FanField<Linear>): Meeting[] {
  const count = corners.length;
  const steps = jumps.map((size, i) => ({ size, direction: unit2(subtract2(corners[i % count], centre)) }));
  return [
    ...onSides.map(([after], i) => ({ before: onSides[(i + count - 1) % count][1], after, steps: [steps[i]] })),
    { before: atCentre[0], after: atCentre[2] ?? atCentre[0], steps: steps.slice(count) },
  ];
}

/** With a uniaxial stress along a direction added. */
const raised = (stress: PlaneStress, [x, y]: Vec2, sign: number, by: Linear): PlaneStress => [
  combine([1, stress[0]], [sign * x * x, by]),
  combine([1, stress[1]], [sign * y * y, by]),
  combine([1, stress[2]], [sign * x * y, by]),
];

/** The yield conditions at each corner and at the centre, in forces per length. */
function imposeYield(program: ConeProgram, input: Input, field: FanField<Linear>, steel: Steel): Imposed[][] {
  const { material, thickness } = input.panel;
  const meetings = meetingsOf(input.element, field);
  if (material.kind === 'von-mises' || material.ft || input.isPlain) {
    const atCorners = meetings.slice(0, -1).map(({ before, after }) => (input.isPlain ? [after] : [before, after]));
    return [...atCorners, input.isPlain ? [] : field.atCentre].map((points) =>
      points.flatMap((point) => {
        if (material.kind === 'von-mises') return planeVonMises(point, material.fy * thickness).impose(program);
        const concrete = { ...material, fc: material.fc * thickness, ft: (material.ft ?? 0) * thickness };
        return planeConcrete(concreteShare(point, steel, material.angle), concrete).impose(program);
      }),
    );
  }

  // Of stresses that differ by uniaxial steps, only the greatest can crack, and the least crush.
  const fc = material.fc * thickness;
  return meetings.map(({ before, after, steps }) => {
    let [greatest, least] = [after, before];
    for (const { size, direction } of steps) {
      const rise = program.unknown(fc);
      program.nonNegative(rise);
      program.nonNegative(combine([1, rise], [1, size]));
      greatest = raised(greatest, direction, 1, rise);
      least = raised(least, direction, -1, rise);
    }
    return [
      cracking(program, concreteShare(greatest, steel, material.angle), 0),
      crushing(program, concreteShare(least, steel, material.angle), fc),
    ];
  });
}

/** From a triangle's side onwards, into the order of its corners. */
const fromSide = <Value>(side: number, values: readonly Value[]): [Value, Value, Value] => [
  values[(3 - side) % 3],
  values[(4 - side) % 3],
  values[(5 - side) % 3],
];

export class PanelField {
  private readonly weights: Float64Array;
  private readonly balance: readonly Constraint[];
  private readonly steel: Steel;
  private readonly ofSteel: Imposed[] = [];
  private readonly atPoints: readonly Imposed[][];

  constructor(
    program: ConeProgram,
    private readonly input: Input,
  ) {
    const { panel, element, isPlain, loads, strength } = input;
    this.weights = fanWeights(element);
    const field = fanField(element, (start) => weighted(loads, this.weights, start));
    this.balance = field.unbalanced.map((each) => program.zero(each));
    // With two of the steps gone, equilibrium removes the third.
    if (isPlain) for (const jump of field.jumps.slice(0, 2)) program.zero(jump);

    // One force each way in the steel serves the whole element. That halves the program, and costs next to nothing:
    // it matters only where the same bars would yield in one corner and lie in crushed concrete in another.
    const [first, second] = strength.map((most) => {
      if (isNothing(most)) return NOTHING;
      const force = program.unknown(strengthOf(panel) * panel.thickness);
      program.nonNegative(force);
      this.ofSteel.push(['steel', program.nonNegative(minus(most, force))]);
      return force;
    });
    this.steel = [first, second];
    this.atPoints = imposeYield(program, input, field, this.steel);
  }

  /** Writes the result of each of its triangles into the mesh's list. */
  read(optimum: Optimum, results: TriangleResult[]): void {
    const { panel, element, isPlain, loads } = this.input;
    const [{ corners, centre, sides }, found] = [element, loads.map(optimum.value)];
    const { onSides, atCentre } = fanField(element, (start) => {
      let sum = 0;
      for (let k = 0; k < found.length; k++) sum += this.weights[start + k] * found[k];
      return sum / panel.thickness;
    });
    const isCell = corners.length === 4;
    const parts = sides.map(
      ({ side }, i): StressCell => ({
        corners: fromSide(isCell ? side : 0, [corners[i], corners[(i + 1) % corners.length], centre]),
        stresses: fromSide(isCell ? side : 0, [onSides[i][0], onSides[i][1], atCentre[isCell ? i : 0]]),
      }),
    );
    const steel: Vec2 = [optimum.value(this.steel[0]), optimum.value(this.steel[1])];
    for (const [i, { triangle }] of (isCell ? sides : sides.slice(0, 1)).entries()) {
      const cells: StressCell[] = isPlain
        ? [{ corners: fromSide(0, corners), stresses: [onSides[0][0], onSides[1][0], onSides[2][0]] }]
        : parts.filter((_, k) => !isCell || k === i);
      const own = isCell ? [i, (i + 1) % 4, 4].map((k) => this.atPoints[k]) : this.atPoints;
      const yielding = yieldingOf(this.ofSteel.concat(...own), optimum);
      results[triangle] = { cells, steel, principal: meanPrincipal(panel, { cells, steel }), yielding };
    }
  }

  /** Of a point of it, moving as a rigid body. */
  velocityAt(optimum: Optimum, point: Vec2): Vec3 {
    const { panel, element } = this.input;
    // A force added to the element lowers the load factor by the work that it does.
    const [x, y, turning] = this.balance.map((equation) => -optimum.multiplier(equation));
    const [armX, armY] = subtract2(point, element.centre);
    return fromAxes(panel.frame.axes, [x - turning * armY, y + turning * armX, 0]);
  }
}
