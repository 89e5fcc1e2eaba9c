import type { ConcreteCode } from '../codes/concrete-code.js';
import {
  type Attachment,
  type Bar,
  type EngineModel,
  type Support as EngineSupport,
  FREEDOMS,
  type Link,
  type Shell,
  type Six,
} from '../engine/model.js';
import { cellCount, cellNodes } from '../geometry/meshing/cells.js';
import { addScaled, scale } from '../geometry/vector.js';
import type { Member } from '../model/member.js';
import type { Settings } from '../model/settings.js';
import type { Joint, Structure, Support } from '../model/structure.js';
import { barSection, elasticity } from './stiffness.js';

/** The engine's model of a structure, and where each part of the structure went in it. */
export interface Translation {
  readonly model: EngineModel;
  /** By member index: its first bar or shell. */
  readonly firstElement: readonly number[];
  /** By member index: the angle from a bar's own axes to those of its elements. */
  readonly turns: readonly number[];
  readonly firstLink: ReadonlyMap<Joint, number>;
}

/** Joints and bases whose releases are taken away. */
export type Fixings = ReadonlySet<Joint | Support>;

/** m. A tie is as stiff as a layer of the softer member this thick: rigid enough, and kind to the solver. */
const JOINT_LAYER = 0.01;
/** Soil resists sliding at about this share of its vertical stiffness. */
const SLIDING_SHARE = 0.7;

export function translate(structure: Structure, code: ConcreteCode, settings: Settings, fixings: Fixings): Translation {
  const bars: Bar[] = [];
  const shells: Shell[] = [];
  const firstElement: number[] = [];
  const turns: number[] = [];
  for (const member of structure.members) {
    const material = elasticity(member.material, code);
    const [x, y, z] = member.frame.axes;
    firstElement.push(member.form === 'bar' ? bars.length : shells.length);
    if (member.form === 'bar') {
      const { constants, turn } = barSection(member.section, member);
      const zAxis = addScaled(scale(z, Math.cos(turn)), y, -Math.sin(turn));
      turns[member.index] = turn;
      for (let node = member.firstNode; node < member.firstNode + member.stations.length - 1; node++) {
        bars.push({ nodes: [node, node + 1], material, section: constants, zAxis });
      }
    } else {
      for (let cell = 0; cell < cellCount(member.mesh); cell++) {
        const nodes = cellNodes(member.mesh, cell).map((node) => member.firstNode + node);
        shells.push({ nodes, material, thickness: member.thickness, xAxis: x });
      }
    }
  }

  const links: Link[] = [];
  const firstLink = new Map<Joint, number>();
  for (const joint of structure.joints) {
    firstLink.set(joint, links.length);
    links.push(...linksOf(joint, structure.members, code, fixings.has(joint)));
  }
  const supports = structure.supports.flatMap((support) => supportsOf(support, settings, fixings.has(support)));
  return {
    model: { coordinates: structure.nodes, bars, shells, links, constraints: [], supports },
    firstElement,
    turns,
    firstLink,
  };
}

/** The freedoms that fixing a joint would hold. A row of ties never needs the last two. */
export const fixableFreedoms = (joint: Joint): number[] =>
  joint.contact.form === 'point' ? [0, 1, 2, 3, 4, 5] : [0, 1, 2, 3];

function linksOf(joint: Joint, members: readonly Member[], code: ConcreteCode, fixed: boolean): Link[] {
  const pair = joint.members.map((index) => members[index]);
  const modulus = Math.min(...pair.map((member) => elasticity(member.material, code).E));
  const added = fixed ? fixableFreedoms(joint) : [];
  return joint.ties.map(({ at, axes, held, area, depth, anchors }) => {
    const stretch = (modulus * area) / JOINT_LAYER;
    const spring = (k: number): number => (held[k] || added.includes(k) ? stretch * (k < 3 ? 1 : depth ** 2 / 12) : 0);
    const attachment = (side: number): Attachment => {
      const member = pair[side];
      // Under a column the slab turns with the whole patch; along a line, with each node's own normal.
      const patch = member.form === 'plate' && joint.contact.form === 'point';
      return { ...anchors[side], gyration: patch ? member.thickness / Math.sqrt(12) : Infinity };
    };
    const stiffness: Six = [spring(0), spring(1), spring(2), spring(3), spring(4), spring(5)];
    return { at, axes, stiffness, from: attachment(0), to: attachment(1) };
  });
}

function supportsOf(support: Support, { ground }: Settings, fixed: boolean): EngineSupport[] {
  if (support.type !== 'springs') {
    return [{ node: support.node, fix: support.type === 'fixed' || fixed ? FREEDOMS : ['ux', 'uy', 'uz', 'rz'] }];
  }
  const k = ground.subgradeModulus;
  const alone = support.contacts.length === 1;
  return support.contacts.map(({ node, area, secondMoments }) => {
    const polar = area ** 2 / 6;
    const [aboutX, aboutY] = fixed ? [polar / 2, polar / 2] : secondMoments;
    const sliding = SLIDING_SHARE * k;
    return {
      node,
      springs: [sliding * area, sliding * area, k * area, k * aboutX, k * aboutY, alone ? sliding * polar : 0],
    };
  });
}
