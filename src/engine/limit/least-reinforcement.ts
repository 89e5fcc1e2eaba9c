import { signedArea } from '../../geometry/polygon.js';
import { distance, type Vec2 } from '../../geometry/vector.js';
import { combine, type Linear, minus, NOTHING, type Term } from './cone/linear.js';
import { minimise, type SolveOptions } from './cone/minimise.js';
import { ConeProgram } from './cone/program.js';
import { addField, type Strengths } from './field.js';
import { givenStrengths } from './greatest-load.js';
import type { LimitLoad, LimitModel } from './model.js';
import type { LeastSteelResult } from './results.js';
import { loadsOnMesh, type Statics, staticsOf } from './statics.js';

interface SteelOptions extends SolveOptions {
  /** The cost of a zone's steel, by yield force times length. 1 unless given. */
  readonly weights?: Readonly<Record<string, number>>;
  /** Of a joint's ties, into the panels on both sides together, m. 1 unless given. */
  readonly tieLength?: number;
}

/** One unknown for each zone and kind of steel, of at least what the model gives, and the cost of them all. */
function soughtStrengths(program: ConeProgram, statics: Statics, { weights = {}, tieLength = 1 }: SteelOptions) {
  const { model, forceSize, lengthSize } = statics;
  const given = givenStrengths(model);
  const unknowns = new Map<string, Linear>();
  const costs: Term[] = [];
  const sought = (kind: string, zone: string | undefined, least: Linear, size: number, extent: number): Linear => {
    if (zone === undefined) return least;
    const weight = Object.hasOwn(weights, zone) ? weights[zone] : 1;
    if (!(weight > 0 && Number.isFinite(weight))) throw new RangeError(`The zone ${zone} needs a weight above zero.`);
    const unknown = unknowns.get(`${kind} ${zone}`) ?? program.unknown(size);
    unknowns.set(`${kind} ${zone}`, unknown);
    program.nonNegative(minus(unknown, least));
    costs.push([weight * extent, unknown]);
    return unknown;
  };
  const areas = model.panels.map(() => 0);
  for (const { panel, corners } of statics.triangles) areas[panel] += signedArea(corners);
  const strengths: Strengths = {
    panels: model.panels.map(({ material, zone }, i) => {
      const own = material.kind === 'concrete' ? zone : undefined;
      const [x, y] = given.panels[i].map((least, way) => sought(`mesh-${way}`, own, least, forceSize, areas[i]));
      return [x, y];
    }),
    bars: (model.bars ?? []).map(({ line, zone }, i) =>
      sought('bar', zone, given.bars[i], forceSize * lengthSize, distance(...line)),
    ),
    joints: (model.joints ?? []).map(({ line, zone }, i) =>
      sought('ties', zone, given.joints[i], forceSize, distance(...line) * tieLength),
    ),
  };
  return { strengths, cost: combine(...costs) };
}

/** The least steel in the model's zones that carries each of the load cases. They are solved as one program. */
export async function leastReinforcement(
  model: LimitModel,
  cases: readonly (readonly LimitLoad[])[],
  options: SteelOptions = {},
): Promise<LeastSteelResult> {
  const statics = staticsOf(model);
  const program = new ConeProgram();
  const { strengths, cost } = soughtStrengths(program, statics, options);
  const fields = cases.map((loads) => {
    const fixed = loadsOnMesh(statics, loads);
    return addField(program, statics, { fixed, scalable: fixed, factor: NOTHING }, strengths);
  });
  const given = givenStrengths(model);
  return minimise(
    program,
    cost,
    (optimum) => {
      const found = fields.map((field) => field.read(optimum));
      const needed = (sought: Linear, least: Linear): number => Math.max(optimum.value(sought), least.constant);
      return {
        panels: strengths.panels.map(
          ([x, y], i): Vec2 => [needed(x, given.panels[i][0]), needed(y, given.panels[i][1])],
        ),
        bars: strengths.bars.map((bar, i) => needed(bar, given.bars[i])),
        joints: strengths.joints.map((joint, i) => needed(joint, given.joints[i])),
        fields: found,
        isLowerBound: true,
        residuals: {
          equilibrium: Math.max(0, ...found.map(({ residuals }) => residuals.equilibrium)),
          yield: Math.max(0, ...found.map(({ residuals }) => residuals.yield)),
        },
      };
    },
    options,
  );
}
