// The links at one place of a beam: one round each web, one round each flange, and single legs between.
import { grow, intersection, largestOf } from '../../../geometry/clipping.js';
import { type Interval, lengthOf, middleOf } from '../../../geometry/intervals.js';
import {
  boundsOf,
  chords,
  convexHull,
  type Polygon,
  type Ring,
  rectangle,
  signedArea,
} from '../../../geometry/polygon.js';
import { distance2, lerp2, type Vec2 } from '../../../geometry/vector.js';
import { spread } from '../../beam/face-bars.js';
import type { Face } from '../../beam/reinforced-section.js';
import type { Span } from '../../beam/span.js';
import { bendRadiusOf, closedLink, crossTie } from '../shapes.js';

export interface LinkShapes {
  /** Sharp corners, in the outline's axes. */
  readonly shapes: readonly (readonly Vec2[])[];
  /** The centre lines of the closed ones. */
  readonly rings: readonly Ring[];
  /** That cross the middle of the web. */
  readonly legs: number;
}

const boxOf = (across: Interval, up: Interval): Polygon =>
  rectangle(lengthOf(across), lengthOf(up), [middleOf(across), middleOf(up)]);

const isConvex = ({ outline, holes }: Polygon): boolean =>
  holes.length === 0 && signedArea(outline) > 0.9999 * signedArea(convexHull(outline));

/** Without the corners that leave no room for a bend. Dropping a corner of a convex ring keeps it inside. */
function bendable(ring: Ring, radius: number): Ring {
  const corners = [...convexHull(ring)];
  const at = (i: number): Vec2 => corners[(i + corners.length) % corners.length];
  while (corners.length > 4) {
    const losses = corners.map((corner, i) =>
      Math.min(distance2(corner, at(i - 1)), distance2(corner, at(i + 1))) < 2.5 * radius
        ? signedArea([at(i - 1), corner, at(i + 1)])
        : Infinity,
    );
    if (Math.min(...losses) === Infinity) break;
    corners.splice(losses.indexOf(Math.min(...losses)), 1);
  }
  return corners;
}

/** The strips of a section that each get a link: its webs over their whole height, and then what stands out of them. */
function partsOf(core: Polygon, shortest: number): { webs: Polygon[]; flanges: Polygon[] } {
  if (isConvex(core)) return { webs: [core], flanges: [] };
  const { min, max } = boundsOf(core.outline);
  const levels = [...new Set([core.outline, ...core.holes].flat().map(([, z]) => z))].sort((a, b) => a - b);
  const bands = levels.slice(1).flatMap((to, i): Interval[] => (to - levels[i] > 1e-3 ? [[levels[i], to]] : []));
  const widthAt = (level: number): number =>
    chords(core, [0, level], [1, 0]).reduce((sum, chord) => sum + lengthOf(chord), 0);
  const inner = bands
    .flatMap(([from, to]) => [from + 1e-4, to - 1e-4])
    .filter((z) => z > min[1] + 0.002 && z < max[1] - 0.002);
  const waist = [...inner, (min[1] + max[1]) / 2].reduce((a, b) => (widthAt(b) < widthAt(a) ? b : a));
  const within = (box: Polygon): Polygon[] => intersection([core], [box]).filter(isConvex);
  const ribs = chords(core, [0, waist], [1, 0]);
  const webs = ribs.flatMap((rib) => largestOf(within(boxOf(rib, [min[1], max[1]]))) ?? []);
  const flanges = [bands[0], bands[bands.length - 1]]
    .filter((band) => widthAt(middleOf(band)) > widthAt(waist) + shortest)
    .flatMap((band) => within(boxOf([min[0], max[0]], band)));
  return { webs, flanges };
}

/** A link that is too narrow for hooks has its ends lapped along one side. */
function lappedLink(ring: Ring, radius: number): Vec2[] {
  const first = distance2(ring[0], ring[1]) > distance2(ring[1], ring[2]) ? 0 : 1;
  const [a, b, c, d] = [...ring.slice(first), ...ring.slice(0, first)];
  const share = radius / distance2(a, b);
  return [lerp2(a, b, share), b, c, d, a, lerp2(b, a, share)];
}

interface Linking {
  readonly diameter: number;
  readonly legs: number;
  /** The places across the beam of the main bars that single legs may hook round. */
  readonly bars: readonly number[];
  /** Beyond the cover. */
  readonly insets: Readonly<Record<Face, number>>;
}

export function linkShapesOf(span: Span, { diameter, legs, bars, insets }: Linking): LinkShapes {
  const { outline, context, inGround } = span;
  const radius = bendRadiusOf(diameter, context);
  const inset = context.cover(diameter, { inGround }) + diameter / 2;
  const lowered = boxOf([-outline.width, outline.width], [outline.bottom + insets.bottom, outline.top - insets.top]);
  const core = largestOf(grow(intersection([outline.web], [lowered]), -inset));
  if (!core) return { shapes: [], rings: [], legs: 0 };
  const { webs, flanges } = partsOf(core, 2 * radius);
  // A hook's tail must stay within the link.
  const roomy = 1.71 * radius + 0.71 * context.code.anchorage.linkHook(diameter);
  const [shapes, rings]: [Vec2[][], Ring[]] = [[], []];
  let crossing = 0;
  for (const part of [...webs, ...flanges]) {
    const { min, max } = boundsOf(part.outline);
    const isWeb = webs.includes(part);
    if (Math.min(max[0] - min[0], max[1] - min[1]) >= roomy) {
      const ring = bendable(part.outline, radius);
      const top = ring.indexOf(ring.reduce((a, b) => (b[1] - 0.01 * b[0] > a[1] - 0.01 * a[0] ? b : a)));
      shapes.push(closedLink([...ring.slice(top), ...ring.slice(0, top)], diameter, context));
      rings.push(ring);
      crossing += isWeb ? 2 : 0;
    } else if (isWeb && max[0] - min[0] >= 2 * radius && part.outline.length === 4) {
      shapes.push(lappedLink(part.outline, radius));
      rings.push(part.outline);
      crossing += 2;
    } else if (isWeb) {
      // With no room for hooks across it, a single leg ends straight.
      const middle = (min[0] + max[0]) / 2;
      const [up] = chords(part, [middle, 0], [0, 1]);
      shapes.push(up.map((z): Vec2 => [middle, z]));
      crossing += 1;
    } else {
      const level = min[1] + max[1] > 0 ? max[1] - 1e-4 : min[1] + 1e-4;
      shapes.push(...chords(part, [0, level], [1, 0]).map((chord) => chord.map((y): Vec2 => [y, level])));
    }
  }
  if (webs.length !== 1 || crossing !== 2 || legs <= 2) return { shapes, rings, legs: crossing };
  const { min, max } = boundsOf(webs[0].outline);
  for (const even of spread([min[0], max[0]], legs).slice(1, -1)) {
    const bar = bars.reduce((a, b) => (Math.abs(b - even) < Math.abs(a - even) ? b : a), Infinity);
    const held = Math.abs(bar - even) < (max[0] - min[0]) / (legs - 1) / 2 ? bar : even;
    // Its hooks point to the middle, round the bar.
    const side = held > (min[0] + max[0]) / 2 ? 1 : -1;
    const y = held + side * radius;
    const [up] = chords(webs[0], [y, 0], [0, 1]);
    shapes.push(crossTie([y, up[0]], [y, up[1]], side, diameter, context));
  }
  return { shapes, rings, legs };
}
