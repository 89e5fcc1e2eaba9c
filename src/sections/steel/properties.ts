import { type Polygon, ringsOf } from '../../geometry/polygon.js';
import type { SteelProfile } from '../../geometry/steel-profile.js';
import { dot2, subtract2, type Vec2 } from '../../geometry/vector.js';
import { analyseSection, type ElasticConstants } from '../elastic/analyse.js';
import { SIX_POINTS } from '../elastic/elements.js';
import { meshSection } from '../elastic/mesh.js';
import { plasticModulus, principalAxes } from '../moments.js';
import { profileOutline } from './outline.js';

/** For bending about one principal axis. */
interface AxisProperties {
  readonly inertia: number;
  /** At the furthest fibre. */
  readonly elasticModulus: number;
  readonly plasticModulus: number;
  /** From this axis to the shear centre. */
  readonly shearCentreOffset: number;
  /** The constant of monosymmetry, zj: positive when the side of positive offsets has the larger flange. */
  readonly monosymmetry: number;
}

export interface OutlineProperties extends ElasticConstants {
  readonly outline: Polygon;
  /** From x to the nearest principal axis, anticlockwise. Zero for a section with an axis of symmetry along x or y. */
  readonly turn: number;
  /** About the turned x axis, and about the turned y axis. */
  readonly about: readonly [AxisProperties, AxisProperties];
}

/** All that the design of a member of one material needs of its outline, in the outline's unit. */
export function outlineProperties(outline: Polygon): OutlineProperties {
  const { elements, ratios: _, fields: __, ...constants } = analyseSection(meshSection([outline]));
  const { centroid, ixx, iyy, ixy, shearCentre } = constants;
  const { angle } = principalAxes(constants);
  const nearest = Math.abs(angle) > Math.PI / 4 + 1e-6 ? angle - (Math.sign(angle) * Math.PI) / 2 : angle;
  const turn = Math.abs(ixy) < 1e-6 * (ixx + iyy) ? 0 : nearest;
  const rings = ringsOf(outline).map((ring) => ({ ring, weight: 1 }));
  const towards = (side: Vec2): AxisProperties => {
    let [inertia, third] = [0, 0];
    elements.integrate(SIX_POINTS, (area) => {
      const { x, y } = elements;
      const level = x * side[0] + y * side[1];
      inertia += area * level * level;
      third += area * level * (x * x + y * y);
    });
    const reach = Math.max(...outline.outline.map((point) => Math.abs(dot2(subtract2(point, centroid), side))));
    // The mesh is not quite as symmetric as the shape.
    const cleared = (length: number): number => (Math.abs(length) < 1e-3 * reach ? 0 : length);
    const offset = cleared(dot2(subtract2(shearCentre, centroid), side));
    return {
      inertia,
      elasticModulus: inertia / reach,
      plasticModulus: plasticModulus(rings, side),
      shearCentreOffset: offset,
      monosymmetry: cleared(offset - third / (2 * inertia)),
    };
  };
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return { ...constants, outline, turn, about: [towards([-sin, cos]), towards([cos, sin])] };
}

const MOST_REMEMBERED = 5000;
const known = new Map<string, OutlineProperties>();

/** In m, in the profile's own axes. Worked out once for each set of dimensions. */
export function profileProperties(profile: SteelProfile): OutlineProperties {
  const key = JSON.stringify(profile);
  if (known.size > MOST_REMEMBERED) known.clear();
  const properties = known.get(key) ?? outlineProperties(profileOutline(profile));
  known.set(key, properties);
  return properties;
}
