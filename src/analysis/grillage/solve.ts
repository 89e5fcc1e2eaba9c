// One floor as a grillage, on supports that are rigid vertically and turn against springs.
import { barForces } from '../../engine/analyses/forces.js';
import { solveLinear } from '../../engine/analyses/linear.js';
import type { Bar, BarLoad, ElasticMaterial, EngineLoadCase, EngineModel, Support } from '../../engine/model.js';
import { groupBy } from '../../geometry/groups.js';
import type { Polygon } from '../../geometry/polygon.js';
import { add, distance2, lerp2, scale, subtract2, UP, type Vec2, type Vec3, ZERO } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { areaMoments } from '../../sections/constants.js';
import { axisOf, type Network } from './network.js';

export interface GrillageBeam {
  readonly material: ElasticMaterial;
  readonly inertia: number;
  /** The torsion constant, with any factor for cracking. */
  readonly torsion: number;
  /** Whether its start and its end pass no bending. */
  readonly hinges: readonly [boolean, boolean];
}

export interface Prop {
  readonly at: Vec2;
  /** The nodes that rigid arms join to it. */
  readonly nodes: readonly number[];
  /** N·m/rad: about x, about y, and the coupling of the two. */
  readonly springs: Vec3;
}

export interface Grillage {
  readonly network: Network;
  readonly beams: readonly GrillageBeam[];
  readonly props: readonly Prop[];
}

/** Forces act downwards. */
export interface GrillageLoading {
  /** N, spread evenly between two fractions of a member. */
  readonly members: readonly {
    readonly member: number;
    readonly force: number;
    readonly from?: number;
    readonly to?: number;
  }[];
  /** Moments are about x and y. */
  readonly nodes?: readonly { readonly node: number; readonly force: number; readonly moment: Vec2 }[];
  /** By beam: N·m/m about its own direction. */
  readonly torques?: readonly number[];
}

/** Sagging is positive, and so is the shear at the start of a span. */
export interface MemberForces {
  readonly shear: number;
  readonly moment: number;
  readonly torsion: number;
}

export interface GrillageResponse {
  /** By prop: the load on it, downwards, and the moments that it is given about x and y. */
  readonly reactions: readonly { readonly force: number; readonly moment: Vec2 }[];
  /** Absent for a member that lies within one prop. */
  forces(member: number): ((fraction: number) => MemberForces) | undefined;
}

/** The beams that are free to move. */
interface Loose {
  readonly loose: readonly number[];
}

/** 4EI/L of each length of column that meets a floor, from above or below. Sections are in the floor's axes. */
export const columnSprings = (lifts: readonly { section: Polygon; modulus: number; length: number }[]): Vec3 =>
  lifts.reduce((sum, { section, modulus, length }) => {
    const { ixx, iyy, ixy } = areaMoments(section);
    return add(sum, scale([ixx, iyy, -ixy], (4 * modulus) / length));
  }, ZERO);

/** Of a beam's second moment. With no torsion at all, a free end could spin. */
const LEAST_TORSION = 1e-7;

/** Props are the first nodes of the model. `hosts` has the model's node for each of the network's. */
function engineModel({ network, beams, props }: Grillage) {
  const places = props.map(({ at }) => at);
  const propOf = new Map(props.flatMap(({ nodes }, prop) => nodes.map((node) => [node, prop] as const)));
  const hosts = network.nodes.map((at, node) => propOf.get(node) ?? places.push(at) - 1);
  const arm = (node: number): Vec3 => [...subtract2(network.nodes[node], places[hosts[node]]), 0];
  const flexible = [...network.members.entries()].filter(([, { nodes }]) => hosts[nodes[0]] !== hosts[nodes[1]]);
  const bars = flexible.map(
    (
      [
        ,
        {
          nodes: [start, end],
          beam,
        },
      ],
      i,
    ): Bar => {
      const { material, inertia, torsion, hinges } = beams[beam];
      const released = (side: 0 | 1, next: number) =>
        hinges[side] && flexible[next]?.[1].beam !== beam ? ['ry' as const] : [];
      return {
        nodes: [hosts[start], hosts[end]],
        material,
        section: { A: 1, Iy: inertia, Iz: inertia, J: Math.max(torsion, LEAST_TORSION * inertia) },
        zAxis: UP,
        offsets: { start: arm(start), end: arm(end) },
        releases: { start: released(0, i - 1), end: released(1, i + 1) },
      };
    },
  );
  const supports = places.map((_, node): Support => {
    if (node >= props.length) return { node, fix: ['ux', 'uy', 'rz'] };
    const [aboutX, aboutY, rocking] = props[node].springs;
    return { node, fix: ['ux', 'uy', 'uz', 'rz'], springs: [0, 0, 0, aboutX, aboutY, 0], rocking };
  });
  const coordinates = Float64Array.from(places.flatMap((at) => [...at, 0]));
  const model: EngineModel = { coordinates, bars, shells: [], links: [], constraints: [], supports };
  return { model, places, hosts, barOf: new Map(flexible.map(([member], bar) => [member, bar])) };
}

function engineLoads(
  network: Network,
  { places, hosts, barOf }: ReturnType<typeof engineModel>,
  loading: GrillageLoading,
): EngineLoadCase {
  const [nodal, bar] = [new Float64Array(6 * places.length), [] as BarLoad[]];
  const onNode = (node: number, at: Vec2, force: number, moment: Vec2): void => {
    const [x, y] = subtract2(at, places[hosts[node]]);
    nodal[6 * hosts[node] + 2] -= force;
    nodal[6 * hosts[node] + 3] += moment[0] - force * y;
    nodal[6 * hosts[node] + 4] += moment[1] + force * x;
  };
  for (const { node, force, moment } of loading.nodes ?? []) onNode(node, network.nodes[node], force, moment);
  for (const { member, force, from = 0, to = 1 } of loading.members) {
    const [own, axis] = [barOf.get(member), axisOf(network, network.members[member])];
    if (own === undefined) onNode(network.members[member].nodes[0], lerp2(...axis, (from + to) / 2), force, [0, 0]);
    else bar.push({ bar: own, from, to, start: [0, 0, -force / ((to - from) * distance2(...axis))] });
  }
  for (const { nodes, beam } of network.members) {
    const [x, y] = subtract2(network.nodes[nodes[1]], network.nodes[nodes[0]]);
    const half = (loading.torques?.[beam] ?? 0) / 2;
    if (half) for (const node of nodes) onNode(node, network.nodes[node], 0, [half * x, half * y]);
  }
  return { nodal, bar };
}

export async function solveGrillage(
  grillage: Grillage,
  loadings: readonly GrillageLoading[],
): Promise<GrillageResponse[] | Loose> {
  const { network, props } = grillage;
  const translation = engineModel(grillage);
  const { model, barOf } = translation;
  const cases = loadings.map((loading) => engineLoads(network, translation, loading));
  const solution = await solveLinear(model, cases, { threads: 1 });
  if (solution.status === 'mechanism') {
    const members = [...barOf.keys()];
    const moving = solution.modes.flatMap(({ bars }) => bars.map((bar) => network.members[members[bar]].beam));
    return { loose: [...new Set(moving)] };
  }
  return solution.cases.map(({ displacements, reactions }, c) => {
    const loadsOn = groupBy(cases[c].bar ?? [], ({ bar }) => bar);
    return {
      reactions: props.map((_, prop) => ({
        force: reactions[6 * prop + 2],
        moment: [-reactions[6 * prop + 3], -reactions[6 * prop + 4]],
      })),
      forces: remembered((member: number) => {
        const bar = barOf.get(member);
        if (bar === undefined) return undefined;
        const along = barForces(model, bar, displacements, { bar: loadsOn.get(bar) });
        const own = network.members[member];
        const torque = (loadings[c].torques?.[own.beam] ?? 0) * distance2(...axisOf(network, own));
        return (fraction: number) => {
          const [, , vz, t, my] = along(fraction);
          return { shear: -vz, moment: -my, torsion: t + torque * (0.5 - fraction) };
        };
      }),
    };
  });
}
