import { meshPoint } from '../../geometry/meshing/cells.js';
import { type Bounds2, boundsOf, type Segment } from '../../geometry/polygon.js';
import { addScaled2, distance2, lerp2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { FieldDrawing, SurfaceDrawing } from '../../model/drawing.js';
import { meshSection, type SectionMesh } from '../../sections/elastic/mesh.js';
import type { MaterialLaw } from '../../sections/laws.js';
import {
  type BarGroup,
  type Region,
  type Section,
  type SectionForces,
  type StrainPlane,
  strainAt,
} from '../../sections/section.js';
import { failureSurface } from '../../sections/surface.js';

export interface NamedRegion extends Region {
  readonly name: string;
}

const short = (value: number): number => Number(value.toPrecision(4));

/** `scale` turns the mesh's lengths into metres. */
export const drawnMesh = (
  { points, triangles }: SectionMesh,
  scale = 1,
): Pick<FieldDrawing, 'points' | 'triangles'> => ({
  points: Array.from(points, (length) => Number((scale * length).toFixed(6))),
  triangles: [...triangles],
});

/** The greatest stress that a law reaches. */
const strengthOf = (law: MaterialLaw): number => Math.max(...law.breaks.map((strain) => Math.abs(law.stress(strain))));

/** Lines of equal strain on both sides of each break of a law, and between breaks, so that stress is near linear between them. */
function cutsAt(breaks: readonly number[], plane: StrainPlane, { min, max }: Bounds2): Segment[] {
  const [middle, reach, curvature] = [lerp2(min, max, 0.5), distance2(min, max) / 2, Math.hypot(...plane.curvature)];
  if (curvature === 0) return [];
  const [side, hair] = [unit2(plane.curvature), 0.004 * reach];
  const levels = breaks.map((strain) => (strainAt(plane, middle) - strain) / curvature).sort((a, b) => a - b);
  const wanted = levels.flatMap((level, i) => [
    level - hair,
    level + hair,
    ...(i > 0 ? [(level + levels[i - 1]) / 2] : []),
  ]);
  return [...new Set(wanted.map((level) => Math.round(level / hair)))]
    .filter((steps) => Math.abs(steps * hair) < reach)
    .map((steps): Segment => {
      const at = addScaled2(middle, side, steps * hair);
      return [addScaled2(at, [-side[1], side[0]], reach), addScaled2(at, [-side[1], side[0]], -reach)];
    });
}

/** Each region has its own triangles, since edges that were clipped meet their neighbours only nearly. */
function meshedApart(regions: readonly Region[], plane: StrainPlane): SectionMesh {
  const meshes = regions.map(({ polygon, law }) => {
    const bounds = boundsOf(polygon.outline);
    return meshSection([polygon], {
      cell: distance2(bounds.min, bounds.max) / 2,
      cuts: cutsAt(law.breaks, plane, bounds),
    });
  });
  const firstNode = (part: number): number =>
    meshes.slice(0, part).reduce((sum, { points }) => sum + points.length / 2, 0);
  return {
    points: Float64Array.from(meshes.flatMap(({ points }) => [...points])),
    triangles: Int32Array.from(
      meshes.flatMap(({ triangles }, part) => [...triangles].map((node) => firstNode(part) + node)),
    ),
    parts: Int32Array.from(meshes.flatMap(({ parts }, part) => [...parts].fill(part))),
  };
}

/** The stresses of a plane of strain, each as a share of its own material's strength. */
export function stressDrawing(
  title: string,
  regions: readonly NamedRegion[],
  group: BarGroup,
  plane: StrainPlane,
): FieldDrawing {
  const mesh = meshedApart(regions, plane);
  const values = new Array<number>(mesh.points.length / 2);
  const ranges = new Map<string, Vec2>();
  const shareAt = (name: string, law: MaterialLaw, at: Vec2): number => {
    const stress = law.stress(strainAt(plane, at));
    const [low, high] = ranges.get(name) ?? [stress, stress];
    ranges.set(name, [Math.min(low, stress), Math.max(high, stress)]);
    return Math.round((100 * stress) / strengthOf(law));
  };
  for (const [at, node] of mesh.triangles.entries()) {
    const { name, law } = regions[mesh.parts[Math.floor(at / 3)]];
    values[node] = shareAt(name, law, meshPoint(mesh, node));
  }
  const bars = group.bars.map(({ at, area }) => ({
    at,
    diameter: Math.sqrt((4 * area) / Math.PI),
    value: shareAt('bars', group.law, at),
  }));
  const inMpa = (stress: number): string => String(Number((stress / 1e6).toPrecision(3)) + 0).replace('-', '−');
  const listed = [...ranges].map(([name, [low, high]]) => `${name} ${inMpa(low)} to ${inMpa(high)} MPa`);
  const caption = `Each material's stress over its own design strength, with tension positive: ${listed.join('; ')}.`;
  return { type: 'field', title, caption, ...drawnMesh(mesh), values, unit: '%', reach: 100, bars, marks: [] };
}

const [LEVELS, TURNS] = [10, 20];

export function surfaceDrawing(
  section: Section,
  acting: readonly (SectionForces & { label: string })[],
  caption: string,
): SurfaceDrawing {
  const pointAt = ({ axial, moment }: SectionForces) =>
    [short(moment[1]), short(moment[0]), short(-axial)].map(Math.round) as [number, number, number];
  return {
    type: 'surface',
    title: 'Axial force with both moments',
    caption,
    rings: failureSurface(section, LEVELS, TURNS).map((ring) => ring.map(pointAt)),
    points: acting.map((forces) => ({ at: pointAt(forces), label: forces.label })),
  };
}
