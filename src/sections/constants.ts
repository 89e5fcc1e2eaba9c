import { boundsOf, edgesOf, type Polygon, type Ring, ringsOf, signedArea } from '../geometry/polygon.js';
import { distance2, dot2, subtract2, type Vec2 } from '../geometry/vector.js';
import { analyseSection } from './elastic/analyse.js';
import { meshSection } from './elastic/mesh.js';
import { type AreaMoments, areaMoments } from './moments.js';

export { type AreaMoments, areaMoments } from './moments.js';

interface Stiffnesses {
  /** St Venant. */
  readonly torsion: number;
  /** For stiffness, along x and y. */
  readonly shearAreas: Vec2;
}

type SectionConstants = AreaMoments & Stiffnesses;

/** A rectangle has closed forms. Any other shape is solved by finite elements, once however often it recurs. */
export function sectionConstants(polygon: Polygon): SectionConstants {
  const moments = areaMoments(polygon);
  return { ...moments, ...(ofRectangle(polygon) ?? ofAnyShape(polygon) ?? ofEllipse(moments)) };
}

function ofRectangle({ outline, holes }: Polygon): Stiffnesses | undefined {
  if (holes.length > 0 || outline.length !== 4) return undefined;
  const sides = edgesOf(outline).map(([from, to]) => subtract2(to, from));
  const size = signedArea(outline);
  if (sides.some((side, i) => Math.abs(dot2(side, sides[(i + 1) % 4])) > 2e-3 * size)) return undefined;
  const long = Math.max(...[0, 1].map((i) => (Math.hypot(...sides[i]) + Math.hypot(...sides[i + 2])) / 2));
  const short = size / long;
  let series = 0;
  for (let n = 1; n <= 9; n += 2) series += Math.tanh((n * Math.PI * long) / (2 * short)) / n ** 5;
  const torsion = ((long * short ** 3) / 3) * (1 - (192 / Math.PI ** 5) * (short / long) * series);
  return { torsion, shearAreas: [(5 / 6) * size, (5 / 6) * size] };
}

/** St Venant's estimate, for an outline so broken that it cannot be meshed. */
const ofEllipse = ({ area, ixx, iyy }: AreaMoments): Stiffnesses => ({
  torsion: area ** 4 / (4 * Math.PI ** 2 * (ixx + iyy)),
  shearAreas: [(6 / 7) * area, (6 / 7) * area],
});

const MOST_REMEMBERED = 5000;
const solved = new Map<string, Stiffnesses | undefined>();

/** The rings on a grid from their lower left bound, each begun at its least point. */
function onGrid(rings: readonly Ring[], step: number, mirrored: boolean): Ring[] {
  const { min } = boundsOf(rings[0]);
  return rings.map((ring) => {
    const points = ring.map(([x, y]): Vec2 => [Math.round((x - min[0]) / step), Math.round((y - min[1]) / step)]);
    if (mirrored) points.reverse();
    const first = points.indexOf(points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])[0]);
    return [...points.slice(first), ...points.slice(0, first)];
  });
}

/** A shape is solved in one of its eight turns and mirror images, so that all of them get the very same constants. */
function ofAnyShape(polygon: Polygon): Stiffnesses | undefined {
  const { min, max } = boundsOf(polygon.outline);
  const step = 10 ** Math.floor(Math.log10(distance2(min, max) / 5000));
  const images = [0, 1, 2, 3, 4, 5, 6, 7].map((image) => {
    const [signX, signY, swapped] = [image & 1 ? -1 : 1, image & 2 ? -1 : 1, image >= 4];
    const move = ([x, y]: Vec2): Vec2 => (swapped ? [signY * y, signX * x] : [signX * x, signY * y]);
    const rings = onGrid(
      ringsOf(polygon).map((ring) => ring.map(move)),
      step,
      signX * signY < 0 !== swapped,
    );
    return { rings, swapped, key: rings.join(';') };
  });
  const { rings, swapped, key } = images.reduce((least, image) => (image.key < least.key ? image : least));
  if (solved.size > MOST_REMEMBERED) solved.clear();
  if (!solved.has(key)) solved.set(key, byElements({ outline: rings[0], holes: rings.slice(1) }));
  const found = solved.get(key);
  if (!found) return undefined;
  const [first, second] = found.shearAreas.map((size) => size * step ** 2);
  return { torsion: found.torsion * step ** 4, shearAreas: swapped ? [second, first] : [first, second] };
}

function byElements(polygon: Polygon): Stiffnesses | undefined {
  try {
    const { torsion, shearAreas, pieces } = analyseSection(meshSection([polygon]));
    return pieces === 1 && Math.min(torsion, ...shearAreas) > 0 ? { torsion, shearAreas } : undefined;
  } catch {
    return undefined;
  }
}
