import { axesAlong, inPlane } from '../../../../src/geometry/frame.js';
import { signedArea } from '../../../../src/geometry/polygon.js';
import { ringCrossesItself } from '../../../../src/geometry/self-crossing.js';
import { add, distance, fromAxes, subtract, type Vec3 } from '../../../../src/geometry/vector.js';
import type { BarShape, PlateShape } from '../../../../src/model/member.js';
import { attempt, Unreadable } from '../../../../src/model/unreadable.js';
import type { Entity } from '../../step/file.js';
import { numberOf } from '../../step/values.js';
import type { Reading } from './reading.js';
import type { Section } from './sections.js';
import type { Edge, Face } from './topology.js';

/** m. An end this near to its node is drawn at the node. */
const AT_NODE = 1e-3;

/** Some programs draw a member to its node, and give the eccentricity, from member to node, only as numbers. */
function trueEnd(drawn: Vec3, edge: Edge, relations: readonly Entity[], { file, measures, topology }: Reading): Vec3 {
  for (const { values } of relations) {
    const [node, constraint] = [file.get(values[5]), file.get(values[10])];
    if (!node || constraint?.type !== 'IFCCONNECTIONPOINTECCENTRICITY') continue;
    const at = attempt(() => topology.vertexOf(node)).value;
    if (!at || distance(at, drawn) > AT_NODE) continue;
    const [x, y, z] = [2, 3, 4].map((k) => (numberOf(constraint.values[k]) ?? 0) * measures.length);
    return subtract(drawn, fromAxes(edge.axes, [x, y, z]));
  }
  return drawn;
}

/** `relations` join the member to its connections. */
export function barShape(edge: Edge, section: Section, relations: readonly Entity[], reading: Reading): BarShape {
  const [from, to] = [edge.from, edge.to].map((end) => trueEnd(end, edge, relations, reading));
  if (distance(from, to) < AT_NODE) throw new Unreadable('it has no length');
  if (ringCrossesItself(section.polygon.outline)) throw new Unreadable('its section crosses itself');
  const axes = axesAlong(subtract(to, from), edge.axes[2]);
  const origin = add(from, fromAxes(axes, [0, ...section.offset]));
  return { form: 'bar', frame: { origin, axes }, length: distance(from, to), section: section.polygon };
}

export function plateShape({ loops, axes }: Face, thickness: number): PlateShape {
  if (!(thickness > 0)) throw new Unreadable('it has no thickness');
  const frame = { origin: loops[0][0], axes };
  const [outline, ...holes] = loops.map((loop, i) => {
    const ring = loop.map((point) => inPlane(frame, point));
    return signedArea(ring) > 0 === (i === 0) ? ring : ring.reverse();
  });
  if ([outline, ...holes].some(ringCrossesItself)) throw new Unreadable('its outline crosses itself');
  return { form: 'plate', frame, polygon: { outline, holes }, thickness };
}
