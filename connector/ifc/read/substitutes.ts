// Legal entities that web-ifc meshes wrongly or not at all, respelt as equivalents that it meshes correctly.

import type { Ring } from '../../../src/geometry/polygon.js';
import { cross, norm, reject, UP, unit, type Vec3 } from '../../../src/geometry/vector.js';
import { withAttribute } from '../step/editor.js';
import type { Entity, StepFile } from '../step/file.js';
import { real } from '../step/spelling.js';
import { splitList } from '../step/values.js';
import { keyholeLoops } from './keyholes.js';
import { coordinatesOf, outlineOf } from './outlines.js';

/** Adds a statement to the mesher's input, and returns a reference to it. */
type Add = (statement: string) => string;

const direction = (ratios: readonly number[], add: Add): string => add(`IFCDIRECTION((${ratios.map(real).join(',')}))`);

function vectorAt(file: StepFile, entity: Entity, attribute: number): Vec3 | undefined {
  const ratios = coordinatesOf(file.get(entity.values[attribute]));
  return ratios && unit([ratios[0], ratios[1], ratios[2] ?? 0]);
}

/** The part of the first candidate that is at right angles to all the `others`. */
function perpendicular(candidates: readonly Vec3[], ...others: Vec3[]): Vec3 {
  const parts = candidates.map((candidate) => others.reduce(reject, candidate));
  return unit(parts.find((part) => norm(part) > 1e-9) ?? parts[0]);
}

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];

/** The schema's IfcBuildAxes: the default x direction depends on the axis. */
function completePlacement(file: StepFile, placement: Entity, text: string, add: Add): string {
  const z = placement.values[2] === null && vectorAt(file, placement, 1);
  return z ? withAttribute(text, 2, direction(perpendicular([X, Y], z), add)) : text;
}

/** The schema's IfcBaseAxis: axes that are left out follow from those that are given. */
function completeOperator(file: StepFile, operator: Entity, text: string, add: Add): string {
  const solid = operator.type.includes('3D');
  const [first, second] = [0, 1].map((attribute) => vectorAt(file, operator, attribute));
  const third = solid ? vectorAt(file, operator, 4) : undefined;
  if (!first && !second && !third) return text;
  const z = third ?? UP;
  const x = perpendicular(first ? [first] : !solid && second ? [cross(second, z)] : [X, Y], z);
  const y = perpendicular([second ?? (solid ? Y : cross(z, x)), cross(z, x)], z, x);
  const spelt = (axis: Vec3): string => direction(axis.slice(0, solid ? 3 : 2), add);
  const planar = withAttribute(withAttribute(text, 0, spelt(x)), 1, spelt(y));
  return solid ? withAttribute(planar, 4, spelt(z)) : planar;
}

/** The entity's type and attributes for the mesher. `text` is its attribute list. */
export function statementFor(file: StepFile, entity: Entity, text: string, add: Add): string {
  const { type } = entity;
  if (type === 'IFCAXIS2PLACEMENT3D' && text.endsWith('$)')) return type + completePlacement(file, entity, text, add);
  if (type.startsWith('IFCCARTESIANTRANSFORMATIONOPERATOR')) return type + completeOperator(file, entity, text, add);
  if (type === 'IFCBOXEDHALFSPACE') return `IFCHALFSPACESOLID(${splitList(text).slice(0, 2).join(',')})`;
  if (type === 'IFCMIRROREDPROFILEDEF') {
    const axes = `${direction([-1, 0], add)},${direction([0, 1], add)}`;
    const mirror = add(`IFCCARTESIANTRANSFORMATIONOPERATOR2D(${axes},${add('IFCCARTESIANPOINT((0.,0.))')},1.)`);
    return `IFCDERIVEDPROFILEDEF${withAttribute(text, 3, mirror)}`;
  }
  const loops = keyholeLoops(file, entity);
  if (loops) return `IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,${polyline(loops[0], add)},(${polyline(loops[1], add)}))`;
  const outline = outlineOf(file, entity);
  return outline ? `IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${polyline(outline, add)})` : type + text;
}

function polyline(ring: Ring, add: Add): string {
  const points = ring.map((point) => add(`IFCCARTESIANPOINT((${point.map(real).join(',')}))`));
  return add(`IFCPOLYLINE((${[...points, points[0]].join(',')}))`);
}
