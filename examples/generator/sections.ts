import { type Polygon, rectangle } from '../../src/geometry/polygon.js';
import type { Vec2 } from '../../src/geometry/vector.js';

/** The dimensions of a shape that IFC has a parametric profile for, m. */
export type StandardShape =
  | { readonly type: 'rectangle'; readonly b: number; readonly h: number }
  | { readonly type: 'circle'; readonly d: number }
  | { readonly type: 'i'; readonly h: number; readonly b: number; readonly tw: number; readonly tf: number };

/** Any polygon is a section: x across, y up. One with a `shape` is centred on its origin. */
export interface Section extends Polygon {
  readonly shape?: StandardShape;
  /** Written as the profile's name, such as `IPE300`. */
  readonly name?: string;
}

const CIRCLE_SIDES = 32;

export const rect = (b: number, h: number): Section => ({ ...rectangle(b, h), shape: { type: 'rectangle', b, h } });

export function circle(d: number): Section {
  const outline = Array.from({ length: CIRCLE_SIDES }, (_, i): Vec2 => {
    const angle = (2 * Math.PI * i) / CIRCLE_SIDES;
    return [(d / 2) * Math.cos(angle), (d / 2) * Math.sin(angle)];
  });
  return { outline, holes: [], shape: { type: 'circle', d } };
}

/** Without root fillets. */
export function iSection(h: number, b: number, tw: number, tf: number): Section {
  const right: Vec2[] = [
    [b / 2, -h / 2],
    [b / 2, tf - h / 2],
    [tw / 2, tf - h / 2],
    [tw / 2, h / 2 - tf],
    [b / 2, h / 2 - tf],
    [b / 2, h / 2],
  ];
  const left = right.map(([x, y]): Vec2 => [-x, -y]);
  return { outline: [...right, ...left], holes: [], shape: { type: 'i', h, b, tw, tf } };
}
