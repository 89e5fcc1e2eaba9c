// Profiles and drawn outlines, which are in m, as the clauses' sections, which are in mm.

import { type SteelConstants, type SteelSection, type SteelShape, steelSection } from '../../codes/en1993/section.js';
import { centroid, mapPolygon, type Polygon } from '../../geometry/polygon.js';
import type { PlacedProfile, SteelProfile } from '../../geometry/steel-profile.js';
import { subtract2 } from '../../geometry/vector.js';
import type { BarShape } from '../../model/member.js';
import { remembered, rememberedFor } from '../../model/remembered.js';
import { areaMoments } from '../../sections/moments.js';
import { measuredProfile } from '../../sections/steel/measure.js';
import { type OutlineProperties, outlineProperties, profileProperties } from '../../sections/steel/properties.js';
import { shapeOfOutline } from './any-outline.js';
import { MM_PER_M } from './demand.js';

const FORMS = {
  I: 'i',
  channel: 'channel',
  tee: 'tee',
  angle: 'angle',
  box: 'box',
  tube: 'tube',
  flat: 'solid',
  round: 'solid',
} as const;

const enlarged = (outline: Polygon): Polygon => mapPolygon(outline, ([y, z]) => [MM_PER_M * y, MM_PER_M * z]);

/** `size` is the outline's unit in mm. */
function constantsOf({ area, torsion, warping, about: [y, z] }: OutlineProperties, size: number): SteelConstants {
  return {
    A: area * size ** 2,
    Iy: y.inertia * size ** 4,
    Iz: z.inertia * size ** 4,
    Wely: y.elasticModulus * size ** 3,
    Welz: z.elasticModulus * size ** 3,
    Wply: y.plasticModulus * size ** 3,
    Wplz: z.plasticModulus * size ** 3,
    It: torsion * size ** 4,
    Iw: warping * size ** 6,
    y0: z.shearCentreOffset * size,
    z0: y.shearCentreOffset * size,
    zj: y.monosymmetry * size,
    yj: z.monosymmetry * size,
  };
}

function shapeOf({ shape, made, h, b, tw, tf, r, lower }: SteelProfile): SteelShape {
  // To a thousandth, so that a plate of 40 mm is not taken for a thicker one.
  const mm = (length: number): number => Math.round(1e3 * MM_PER_M * length) / 1e3;
  const making = made === 'hot-finished' ? 'rolled' : made;
  const sizes = { h: mm(h), b: mm(b), tw: mm(tw), tf: mm(tf), r: mm(r) };
  return { form: FORMS[shape], making, ...sizes, ...(lower && { bottom: { b: mm(lower.b), tf: mm(lower.tf) } }) };
}

/** With `stated` constants in place of those of its outline. */
export function profileSection(profile: SteelProfile, stated: Partial<SteelConstants> = {}): SteelSection {
  const properties = profileProperties(profile);
  const constants = { ...constantsOf(properties, MM_PER_M), ...stated };
  return steelSection(profile.name, shapeOf(profile), enlarged(properties.outline), constants, properties.turn);
}

/** The outline is in mm. Without a shape, its flat parts are found from it. */
export function outlineSection(
  name: string,
  outline: Polygon,
  shape = shapeOfOutline(outline),
  stated: Partial<SteelConstants> = {},
): SteelSection {
  const properties = outlineProperties(outline);
  return steelSection(name, shape, outline, { ...constantsOf(properties, 1), ...stated }, properties.turn);
}

export const sectionOf = remembered((profile: SteelProfile) => profileSection(profile), new WeakMap());

interface BarSection {
  readonly section: SteelSection;
  /** Absent where the outline is of no known shape. */
  readonly placed?: PlacedProfile;
  /** The section's y and z, in those of the bar. Absent where they are the same. */
  readonly axes?: PlacedProfile['axes'];
}

const drawnSection = rememberedFor((outline: Polygon, _: object) =>
  outlineSection('its drawn section', enlarged(outline)),
);

/** Where notches or holes weaken a bar, what they leave of it is checked all along. Outlines are kept as long as `owner`. */
export function barSectionOf({ steel, section, leastSection }: BarShape, owner: object): BarSection {
  const left = leastSection && mapPolygon(leastSection, (point) => subtract2(point, centroid(leastSection)));
  const placed = left ? measuredProfile(left) : steel;
  if (placed) return { section: sectionOf(placed.profile), placed, axes: placed.axes };
  const outline = left ?? section;
  const { ixx, iyy } = areaMoments(outline);
  if (ixx >= iyy) return { section: drawnSection(outline, owner) };
  // The clauses look for lateral buckling only under My, so y must be the strong axis.
  return {
    section: drawnSection(
      mapPolygon(outline, ([y, z]) => [z, -y]),
      owner,
    ),
    axes: [
      [0, 1],
      [-1, 0],
    ],
  };
}
