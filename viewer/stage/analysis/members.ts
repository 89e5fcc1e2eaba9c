// Axes, plate outlines, rigid offsets and supports. Each function draws its marks and returns their legend.

import { pairs } from '../../../src/geometry/profiles.js';
import { distance } from '../../../src/geometry/vector.js';
import { unpackFloats, unpackIntegers } from '../../../src/model/unpack.js';
import type { Marks } from '../draw/marks.js';
import type { KeyEntry } from '../draw/overlay.js';
import { pointAt, thinning } from '../model/points.js';
import type { AnalysisModel } from './model.js';

const AXIS = '#1c2530';
const OUTLINE = '#46627f';
const OFFSET = '#c98a00';
const SUPPORT = '#00707a';

const SUPPORT_SYMBOLS = {
  fixed: { sign: '■', text: 'fixed support', shape: pairs(0, -5, 0, 5, -10, 5, -10, -5) },
  pinned: { sign: '▲', text: 'pinned support', shape: pairs(0, 0, -11, 6.5, -11, -6.5) },
  springs: { sign: '◆', text: 'on springs', shape: pairs(0, 0, -4.5, 3.5, -9, 0, -4.5, -3.5) },
};

export function drawAxes({ building, owners, rims }: AnalysisModel, nodes: Float32Array, marks: Marks): KeyEntry[] {
  const join = (a: number, b: number, colour: string, width: number): void =>
    marks.line(pointAt(nodes, a), pointAt(nodes, b), { colour, width, element: owners[a] });
  for (let i = 0; i < rims.length; i += 2) join(rims[i], rims[i + 1], OUTLINE, 1.1);
  const bars = building.scene.members.filter(({ form }) => form === 'bar');
  for (const { firstNode, nodeCount } of bars) {
    for (let node = firstNode + 1; node < firstNode + nodeCount; node++) join(node - 1, node, AXIS, 2);
  }
  return [
    ...(bars.length > 0 ? [{ colour: AXIS, sign: '━', text: 'axis of a bar' }] : []),
    ...(rims.length > 0 ? [{ colour: OUTLINE, sign: '─', text: 'edge of a plate' }] : []),
  ];
}

export function drawOffsets({ building: { scene }, owners }: AnalysisModel, marks: Marks): KeyEntry[] {
  let any = false;
  for (const { arms, members } of scene.joints) {
    const ends = unpackFloats(arms ?? '');
    const pen = { colour: OFFSET, width: 2, element: owners[scene.members[members[0]].firstNode] };
    for (let end = 0; 3 * end < ends.length; end += 2) {
      const [from, to] = [pointAt(ends, end), pointAt(ends, end + 1)];
      if (distance(from, to) === 0) continue;
      marks.line(from, to, pen);
      any = true;
    }
  }
  return any ? [{ colour: OFFSET, sign: '━', text: 'rigid offset' }] : [];
}

/** Each support gets a symbol. One along a wall or under a raft gets a few, not one at every node. */
export function drawSupports({ building, owners }: AnalysisModel, nodes: Float32Array, marks: Marks): KeyEntry[] {
  const { supports } = building.scene;
  for (const support of supports) {
    const isClear = thinning(building.size / 22);
    for (const node of unpackIntegers(support.nodes)) {
      const at = pointAt(nodes, node);
      if (isClear(at))
        marks.symbol(at, SUPPORT_SYMBOLS[support.type].shape, { colour: SUPPORT, element: owners[node] });
    }
  }
  return [...new Set(supports.map(({ type }) => SUPPORT_SYMBOLS[type]))].map(({ sign, text }) => ({
    colour: SUPPORT,
    sign,
    text,
  }));
}
