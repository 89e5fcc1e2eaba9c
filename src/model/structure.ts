import { intersection, regionArea } from '../geometry/clipping.js';
import { cellRing } from '../geometry/meshing/cells.js';
import type { PlateMesh } from '../geometry/meshing/plate-mesh.js';
import { area } from '../geometry/polygon.js';
import { type Axes, addScaled, dot, subtract, unit, type Vec3, ZERO } from '../geometry/vector.js';
import type { BuildingElement } from './building.js';
import type { DrawnBar } from './drawn-bars.js';
import type { Material } from './material.js';
import type { BarMember, Member, PlateMember } from './member.js';
import type { Assumption, Finding } from './notes.js';
import type { Choices } from './overrides.js';
import type { ElementKind } from './results.js';

/** Translations along, then rotations about, three axes. */
export type Held = readonly [boolean, boolean, boolean, boolean, boolean, boolean];

/** Springs in the same order. Infinity is rigid, and 0 is free. */
export type Stiffness = readonly [number, number, number, number, number, number];

export interface PointContact {
  readonly form: 'point';
  readonly at: Vec3;
  /** The corners of the part of each solid that takes part in the contact. */
  readonly corners: readonly Vec3[];
  /** Places spread evenly over the contact. */
  readonly samples: readonly Vec3[];
}

export interface LineContact {
  readonly form: 'line';
  readonly from: Vec3;
  readonly to: Vec3;
  readonly width: number;
}

export const directionAlong = ({ from, to }: Pick<LineContact, 'from' | 'to'>): Vec3 => unit(subtract(to, from));

export type Contact = PointContact | LineContact;

/**
 * - `monolithic`: passes every force and moment.
 * - `pinned`: passes forces; a point also passes twist about the pinned member's axis.
 * - `bearing`: a slab lying on a beam passes load and holds it sideways, but is not its flange.
 * - `lateral`: a slab only holds the other member in the slab's own plane.
 */
export type JointType = 'monolithic' | 'pinned' | 'bearing' | 'lateral';

/** Two members whose solids touch. */
export interface Connection {
  /** Member indices. Of a pinned point, the first is the pinned one; of a slab and anything else, the slab is last. */
  readonly members: readonly [number, number];
  readonly type: JointType;
  readonly contact: Contact;
  /** The settings gave its type, so that it is no guess. */
  readonly chosen?: boolean;
  /** Of a pinned point: the bar's end only butts against the other, and passes force along its own axis alone. */
  readonly butts?: boolean;
}

/** A place on a member, as a weighted mean of its nodes. */
export interface Anchor {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** One point at which a joint passes force. Rigid arms reach it from the anchors, so members stay as drawn. */
export interface Tie {
  readonly at: Vec3;
  readonly axes: Axes;
  readonly held: Held;
  /** Where an analysis model gives them: a held freedom is no stiffer than this. */
  readonly springs?: Stiffness;
  /** The contact area that the tie stands for, and its depth across the axis of bending. */
  readonly area: number;
  readonly depth: number;
  readonly anchors: readonly [Anchor, Anchor];
}

export interface Joint extends Connection {
  readonly ties: readonly Tie[];
}

/** A node resting on soil. It stands for an area, and for that area's second moment about global x and y. */
export interface SoilContact {
  readonly node: number;
  readonly area: number;
  readonly secondMoments: readonly [number, number];
  /** Of a skew strip: the same for the moment about x from a turn about y. */
  readonly coupling?: number;
}

/** A node's restraint in global axes, as an analysis model gives it. */
export interface Restrained {
  readonly node: number;
  readonly stiffness: Stiffness;
}

/** With `stated` restraints, `type` only tells design what the support is most like. */
export type Support = { readonly stated?: readonly Restrained[] } & (
  | {
      readonly type: 'fixed' | 'pinned';
      readonly member: number;
      readonly node: number;
      /** Of a pile: the nodes that the soil holds sideways, each with the area that it pushes against. */
      readonly shaft?: readonly Pick<SoilContact, 'node' | 'area'>[];
    }
  | { readonly type: 'springs'; readonly member: number; readonly contacts: readonly SoilContact[] }
);

interface Meshed {
  /** The member's nodes are numbered from here, in the order of its stations or mesh points. */
  readonly firstNode: number;
  /** The share of its element's solid that no other member counts, m³. */
  readonly netVolume: number;
  /** The same member in the local axes that it was meshed in. Meshing it again in those gives the same nodes. */
  readonly asMeshed?: Member;
}

export interface MeshedBar extends BarMember, Meshed {
  /** Ascending distances of the nodes from the origin, both ends included. */
  readonly stations: readonly number[];
}

export interface MeshedPlate extends PlateMember, Meshed {
  readonly mesh: PlateMesh;
}

export type MeshedMember = MeshedBar | MeshedPlate;

/** The weight of an element outside the model, where it rests on a member. */
export interface CarriedLoad {
  readonly element: string;
  readonly member: number;
  readonly at: Vec3;
  readonly anchor: Anchor;
  /** kg. */
  readonly mass: number;
  /** The part of a stair's or a floor's plan area that rests here. */
  readonly floorArea: number;
}

/** What an element outside the analysis gives to whatever holds it: `floor` is its weight and the load on it. */
export type Burden = 'nothing' | 'weight' | 'floor';

/** A role that rests on weak evidence: what was assumed, and the role that an override could give instead. */
export interface RoleDoubt {
  readonly assumed: string;
  readonly otherwise: string;
}

/** What mapping made of one element of the building. */
export interface MappedElement {
  readonly source: BuildingElement;
  readonly kind: ElementKind;
  readonly material: Material;
  readonly volume: number;
  readonly structural: boolean;
  /** Indices of its members; none when it is not analysed. */
  readonly members: readonly number[];
  /** Why it has no members, or why its members cannot be given a verdict. */
  readonly reason?: string;
  readonly duplicateOf?: string;
  /** Of a void former: the id of the slab that it lies in. */
  readonly formerOf?: string;
  /** The ids of the elements that make composite columns with it. A core has no members where it lies in its host. */
  readonly partners?: readonly string[];
  /** All that overrides say of it, whether or not it has members. */
  readonly choices?: Choices;
  /** Why it has its role: one of a fixed set of sentences. */
  readonly roleReason?: string;
  readonly roleDoubt?: RoleDoubt;
  /** What it gives when it is not analysed; its weight, when absent. */
  readonly burden?: Burden;
  /** It is low enough to stand on the ground, wherever no floor is under it. */
  readonly atGround?: boolean;
}

/** A guess made about some members. A verdict on them is provisional. */
export interface Doubt {
  readonly reason: string;
  readonly members: readonly number[];
  /** Their forces mean nothing, so they get no verdict at all; `reason` is then a sentence. */
  readonly grave?: boolean;
  /** They can fail but not pass; `reason` is then a sentence. */
  readonly cannotPass?: boolean;
  /** It falls away where all of these are held down by rock bolts. */
  readonly unlessBolted?: readonly number[];
}

/** The analysis model: geometry and topology, with no stiffness and no loads. */
export interface Structure {
  /** x, y, z of every node. */
  readonly nodes: Float64Array;
  readonly members: readonly MeshedMember[];
  readonly joints: readonly Joint[];
  readonly supports: readonly Support[];
  readonly carried: readonly CarriedLoad[];
  readonly elements: readonly MappedElement[];
  /** The model's own reinforcement, where it is to be checked. */
  readonly drawnBars?: readonly DrawnBar[];
  readonly doubts: readonly Doubt[];
  readonly assumptions: readonly Assumption[];
  readonly findings: readonly Finding[];
}

/** Each member's connections, by member index. */
export function connectionsByMember<C extends Connection>(memberCount: number, connections: readonly C[]): C[][] {
  const lists = Array.from({ length: memberCount }, (): C[] => []);
  for (const connection of connections) for (const member of connection.members) lists[member].push(connection);
  return lists;
}

export const otherMember = ({ members }: Connection, member: number): number =>
  members[0] === member ? members[1] : members[0];

export const contactPoints = (contact: Contact): readonly Vec3[] =>
  contact.form === 'point' ? [contact.at] : [contact.from, contact.to];

/** Whether the building's own x runs along the plate's y. Outer bars follow it, so that turning changes nothing. */
export const isQuarterTurned = ({ frame, asMeshed }: MeshedPlate): boolean =>
  asMeshed !== undefined && Math.abs(dot(frame.axes[0], asMeshed.frame.axes[0])) < 0.5;

export const nodeCount = (member: MeshedMember): number =>
  member.form === 'bar' ? member.stations.length : member.mesh.points.length / 2;

/** The index of each node's member. */
export function nodeOwners(members: readonly MeshedMember[]): number[] {
  const owners: number[] = [];
  for (const member of members) for (let k = 0; k < nodeCount(member); k++) owners[member.firstNode + k] = member.index;
  return owners;
}

export const nodePoint = (node: number, nodes: Float64Array): Vec3 => [
  nodes[3 * node],
  nodes[3 * node + 1],
  nodes[3 * node + 2],
];

export const anchorPoint = (anchor: Anchor, nodes: Float64Array): Vec3 =>
  anchor.nodes.reduce((sum, node, i) => addScaled(sum, nodePoint(node, nodes), anchor.weights[i]), ZERO);

/** How much of a cell of a plate's mesh is solid through the plate's depth, from 0 to 1. */
export function solidShare({ ribs, mesh }: MeshedPlate, cell: number): number {
  if (!ribs || ribs.solid.length === 0) return ribs ? 0 : 1;
  const outline = { outline: cellRing(mesh, cell), holes: [] };
  return Math.min(1, regionArea(intersection([outline], ribs.solid)) / area(outline));
}

export const supportedNodes = (support: Support): number[] =>
  support.type === 'springs' ? support.contacts.map(({ node }) => node) : [support.node];
