// One floor's slabs and grillage, under permanent and imposed load.
import { edgeAreas } from '../../analysis/grillage/edge-loads.js';
import { type PanelMoments, panelMoments } from '../../analysis/grillage/marcus.js';
import { axisOf } from '../../analysis/grillage/network.js';
import { continuityOf, type Panel } from '../../analysis/grillage/panels.js';
import {
  columnSprings,
  type GrillageLoading,
  type GrillageResponse,
  type Prop,
  solveGrillage,
} from '../../analysis/grillage/solve.js';
import { rectangle, signedArea } from '../../geometry/polygon.js';
import { distance2 } from '../../geometry/vector.js';
import { InputError } from '../../model/input-error.js';
import { sectionConstants } from '../../sections/constants.js';
import { KILO, MM, vec2 } from '../fields.js';
import type { Input } from './input.js';
import type { Plan } from './plan.js';

/** Permanent, then imposed. */
export type ByCase = readonly [number, number];

interface SlabPanel extends Panel {
  /** From 1, openings included. */
  readonly number: number;
  /** Pa. */
  readonly load: ByCase;
  readonly fixed: readonly boolean[];
  /** m², by edge. */
  readonly areas: readonly number[];
  readonly moments?: PanelMoments;
}

export interface SolvedFloor {
  readonly plan: Plan;
  readonly slabs: readonly SlabPanel[];
  readonly props: readonly Prop[];
  /** N/m, by member. */
  readonly memberLoads: readonly ByCase[];
  /** N: all that was put on the floor, counted from its areas and lengths. */
  readonly applied: number;
  readonly responses: readonly GrillageResponse[];
}

function slabsOf({ panels, network }: Plan, unitWeight: number): SlabPanel[] {
  const filled = panels.flatMap(({ slab, ...panel }, i) => {
    if (!slab) return [];
    const load: ByCase = [(slab.thickness * MM * unitWeight + slab.finishes) * KILO, slab.imposed * KILO];
    return { ...panel, number: i + 1, load };
  });
  const continuity = continuityOf(filled, network);
  const moments = panelMoments(
    filled,
    continuity,
    filled.map(({ load }) => load[0] + load[1]),
  );
  return filled.map((panel, i) => {
    const fixed = continuity[i].map((edge) => edge.fixed);
    return { ...panel, fixed, areas: edgeAreas(panel, fixed), moments: moments[i] };
  });
}

function propsOf(plan: Plan, above: Plan | undefined, modulus: number): Prop[] {
  return plan.columns.map(({ name, at, nodes, pinned }) => {
    const lifts = [plan, ...(above ? [above] : [])].flatMap(({ columns, input }) =>
      columns.flatMap((own) =>
        own.name === name && !own.pinned ? { section: own.section, modulus, length: input.height } : [],
      ),
    );
    return { at, nodes, springs: columnSprings(pinned ? [] : lifts) };
  });
}

/** `landed` are the forces of the columns that end on the floor's beams. */
export async function solveFloor(
  input: Input,
  plan: Plan,
  above: Plan | undefined,
  landed: readonly { readonly node: number; readonly load: ByCase }[],
): Promise<SolvedFloor> {
  const { network, pieces } = plan;
  const material = { E: input.modulus * 1e6, nu: input.poisson };
  const given = pieces.map(({ index }) => plan.input.beams[index]);
  const sections = plan.input.beams.map(({ width, depth }) => sectionConstants(rectangle(width * MM, depth * MM)));
  const beams = pieces.map(({ index, hinges }) => {
    const { ixx, torsion } = sections[index];
    return { material, inertia: ixx, torsion: input.torsionFactor * torsion, hinges };
  });
  const own = pieces.map(({ index }, i) => (given[i].load + input.unitWeight * sections[index].area) * KILO);
  const slabs = slabsOf(plan, input.unitWeight);
  const memberLoads = network.members.map(({ beam }): [number, number] => [own[beam], 0]);
  for (const { edges, areas, load } of slabs)
    for (const [e, { axis, members }] of edges.entries())
      for (const member of members)
        for (const c of [0, 1]) memberLoads[member][c] += (load[c] * areas[e]) / distance2(...axis);
  const atNodes = [
    ...plan.input.loads.map(({ force, moment }, i) => ({ node: plan.loaded[i], load: [force * KILO, 0], moment })),
    ...landed.map((column) => ({ ...column, moment: [0, 0] })),
  ];
  const loadings = [0, 1].map(
    (c): GrillageLoading => ({
      members: network.members.map((one, member) => ({
        member,
        force: memberLoads[member][c] * distance2(...axisOf(network, one)),
      })),
      nodes: atNodes.map(({ node, load, moment }) => ({
        node,
        force: load[c],
        moment: vec2(moment.map((value) => (c ? 0 : value * KILO))),
      })),
      torques: given.map(({ torque }) => (c ? 0 : torque * KILO)),
    }),
  );
  const props = propsOf(plan, above, material.E);
  const responses = await solveGrillage({ network, beams, props }, loadings);
  if ('loose' in responses) {
    const names = [...new Set(responses.loose.map((piece) => pieces[piece].name))].slice(0, 10);
    throw new InputError(
      `The floor ${plan.input.name} is a mechanism: these beams can move or spin: ${names.join(', ')}. Add a column, or take out a hinge.`,
    );
  }
  const applied = [
    ...slabs.map(({ corners, load }) => signedArea(corners) * (load[0] + load[1])),
    ...pieces.map(({ axis }, i) => own[i] * distance2(...axis)),
    ...atNodes.map(({ load }) => load[0] + load[1]),
  ].reduce((a, b) => a + b);
  return { plan, slabs, props, memberLoads, applied, responses };
}
