import Flatbush from 'flatbush';
import { inPlane } from '../../geometry/frame.js';
import { midpoints, partsOf } from '../../geometry/intervals.js';
import { cellCount, cellRing } from '../../geometry/meshing/cells.js';
import { type CellLocation, middleOfCell } from '../../geometry/meshing/locate.js';
import {
  area,
  boundsOf,
  contains,
  edgesOf,
  nearestInPolygon,
  type Polygon,
  perimeter,
  type Ring,
  ringsOf,
  type Segment,
  signedArea,
} from '../../geometry/polygon.js';
import { addScaled2, cross2, distance2, dot2, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { carriedBy } from '../../model/lookups.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { SlabPoint, WallTip } from '../demands.js';
import type { Analysed } from './analysed.js';
import { sumOf } from './envelope.js';
import { type Bearing, EFFECTIVE_DEPTH, type Floor, gapTo } from './floor.js';
import { netLoadOn } from './net-load.js';
import { isOnLedge, sideEnds } from './slab-ledges.js';
import { serviceReader } from './slab-service.js';
import { averaged, CLEAR, columnFaces, type Locate, meanShears, STRIP_SAMPLES, shearAt, strip } from './slab-strips.js';
import { tensionSearch } from './slab-tension.js';
import { hoggingInSupport } from './support-section.js';
import { type MomentEnvelope, momentEnvelope } from './wood-armer.js';

/** Over the thickness. */
export const LEVER_ARM = 0.7;
/** In effective depths: the strip that shear is averaged over, and the zones where it is checked as punching. */
const SHEAR_STRIP = 4;
const PUNCHING_ZONE = { column: 4, framedColumn: 2, besideWallTip: 2.5 };
/** In thicknesses from a wall's tip: strips there cross a peak that gets higher and narrower as the mesh gets finer. */
const PEAK_REACH = 3;
const AXES: readonly Vec2[] = [
  [1, 0],
  [0, 1],
];
const FACE_SPACING = 0.5;
const PLACES_ROUND = 24;
const CELL_SEARCH_STEP = 0.1;

/** Five thicknesses, less in a thick slab. With a column's side added, it is about a quarter of a usual panel. */
const momentStrip = (thickness: number): number => Math.min(5 * thickness, Math.max(1.5, 2.5 * thickness));

interface Punched {
  readonly tips: readonly WallTip[];
  /** Loaded areas with no room for a control perimeter, where one-way shear is checked from d. */
  readonly narrow: readonly Ring[];
}

/** A design point in every cell, and more along supports and joints, where moments and shears peak. */
export function slabPoints(
  slab: MeshedPlate,
  floor: Floor,
  { tips, narrow }: Punched,
  analysed: Analysed,
): SlabPoint[] {
  const bearings = floor.bearings.filter(
    ({ neighbour }) => neighbour.joint.type !== 'lateral' || !analysed.supportOf(slab),
  );
  const [depth, width] = [EFFECTIVE_DEPTH * slab.thickness, momentStrip(slab.thickness)];
  const locate = analysed.locator(slab);
  const near = nearSearch(
    [
      ...bearings.map(({ footprint }) => footprint),
      ...floor.seams,
      ...singularPoints(slab, analysed).map((at) => [at]),
    ],
    Math.max((PUNCHING_ZONE.column + 1) * depth, width),
  );
  const { ultimate } = analysed;
  const fields = ultimate.cases.map((response) => response.plateResultants(slab));
  const solidEnvelope = momentEnvelope(fields, ultimate, LEVER_ARM * slab.thickness);
  const { layout, solid = [] } = slab.ribs ?? {};
  // Across one-way ribs, the mesh in the topping takes all the membrane tension.
  const [armX, armY] = layout?.tees.map((tee) => (tee ? LEVER_ARM * slab.thickness : layout.topping)) ?? [];
  const ribEnvelope = layout ? momentEnvelope(fields, ultimate, armX, armY) : solidEnvelope;
  const shearFree = new Map(bearings.map((bearing) => [bearing, shearFreeDistance(bearing, narrow) * depth - 1e-3]));
  const punched = tips.flatMap(({ corners }) => corners);

  const [inSolid, inRibs] = [false, true].map((onRibs) => tensionSearch(slab, analysed, onRibs));
  const serviceOf = serviceReader(slab, analysed, LEVER_ARM * slab.thickness);
  const momentsOf = (
    envelope: MomentEnvelope,
    alongX: readonly CellLocation[],
    alongY: readonly CellLocation[],
  ): SlabPoint['moments'] => ({
    bottomX: averaged(envelope, alongX, 0),
    bottomY: averaged(envelope, alongY, 1),
    topX: averaged(envelope, alongX, 2),
    topY: averaged(envelope, alongY, 3),
  });

  const pointAt = (at: Vec2, share: number, centre = locate(at[0], at[1])): SlabPoint | undefined => {
    if (centre.distance > 1e-6) return undefined;
    const found = near(at);
    const onRibs = slab.ribs && !solid.some((zone) => contains(zone, at));
    const envelope = onRibs ? ribEnvelope : solidEnvelope;
    // Away from supports and corners the field is smooth, and averaging would only shave its crests.
    if (found.length === 0) {
      const alone = [centre];
      const moments = momentsOf(envelope, alone, alone);
      const shear = shearAt(fields, ultimate, centre, () => alone, moments, onRibs ? inRibs : inSolid);
      return { at, onRibs, area: share, moments, shear, service: serviceOf(alone, alone) };
    }
    const around = found.filter((i) => i < bearings.length).map((i) => bearings[i]);
    const gaps = around.map(({ footprint }) => gapTo(footprint, at));
    if (gaps.includes(0)) return undefined;
    const barriers = around
      .filter((bearing) => bearing.line && !isOnLedge(at, bearing, slab.thickness, locate))
      .map(({ footprint }) => footprint);
    const column = around.find(({ line }, i) => !line && gaps[i] < width / 2)?.footprint;
    const isPeaked = punched.some((corner) => distance2(corner, at) < PEAK_REACH * slab.thickness);
    const samples = STRIP_SAMPLES[isPeaked ? 'peaked' : 'smooth'];
    const section = (axis: 0 | 1): CellLocation[] => {
      const faces = column ? columnFaces(at, column, axis, barriers, locate) : [];
      const breadth = width + (column ? perimeter(column) / 4 : 0);
      const hogging = (cut: CellLocation[]): number => averaged(envelope, cut, 2 + axis).value;
      return (faces.length > 0 ? faces : [at])
        .map((middle) => strip(middle, AXES[1 - axis], breadth, barriers, locate, samples))
        .reduce((a, b) => (hogging(b) > hogging(a) ? b : a));
    };
    const [alongX, alongY] = [section(0), section(1)];
    const inSupport = (atFace: SlabPoint['moments'], axis: 0 | 1): SlabPoint['moments'] => {
      const share = analysed.code.bending.sectionInSupport;
      if (!share) return atFace;
      const crosses = ({ footprint }: Bearing, i: number): boolean =>
        gaps[i] < 2 * CLEAR &&
        [-1, 1].some((sense) => gapTo(footprint, addScaled2(at, AXES[axis], 3 * sense * CLEAR)) === 0);
      const support =
        column && columnFaces(at, column, axis, barriers, locate).length > 0 ? column : around.find(crosses)?.footprint;
      if (!support) return atFace;
      const shear = ultimate.largest(sumOf([[1, meanShears(fields, axis === 0 ? alongX : alongY)[axis]]])).value;
      return hoggingInSupport(atFace, axis, shear, support, share);
    };
    const moments = inSupport(inSupport(momentsOf(envelope, alongX, alongY), 0), 1);
    const tipZone = gaps.some((gap) => gap < 2 * depth) ? PUNCHING_ZONE.besideWallTip : PUNCHING_ZONE.column;
    // A punching check in a drop panel or a solid head says nothing of the slighter floor round it.
    const covers = ({ line, piece }: Bearing): boolean =>
      !!line || !(onRibs || piece.thickness > 1.05 * slab.thickness);
    const exempt =
      around.some((bearing, i) => covers(bearing) && gaps[i] < (shearFree.get(bearing) ?? 0)) ||
      (!onRibs && punched.some((corner) => distance2(corner, at) < tipZone * depth));
    const across = (direction: Vec2) => strip(at, direction, SHEAR_STRIP * depth, barriers, locate);
    return {
      at,
      onRibs,
      area: share,
      moments,
      service: serviceOf(alongX, alongY),
      shear: exempt ? undefined : shearAt(fields, ultimate, centre, across, moments, onRibs ? inRibs : inSolid),
    };
  };

  const inCells: SlabPoint[] = [];
  for (let cell = 0; cell < cellCount(slab.mesh); cell++) {
    const ring = cellRing(slab.mesh, cell);
    const weight = 1 / ring.length;
    const middle = ring.reduce((sum, corner) => addScaled2(sum, corner, weight), [0, 0]);
    const point = pointAt(middle, signedArea(ring), middleOfCell(slab.mesh, cell));
    if (point) inCells.push(point);
  }
  // The bars run on over the supports, where there are no points.
  const spread = area(slab.polygon) / inCells.reduce((sum, point) => sum + point.area, 0);
  const faces = bearings.flatMap(facesOf);
  const seams = floor.seams.flatMap(placesAlong).map((at) => nearestInPolygon(slab.polygon, at));
  const ledgeEnds = bearings
    .flatMap(({ line, footprint }) => (line ? [] : sideEnds(footprint)))
    .filter((at) => near(at).some((i) => i < bearings.length && isOnLedge(at, bearings[i], slab.thickness, locate)));
  const netLoad = netLoadOn(slab, analysed);

  // A cell has one shear, that at its middle, so the load between there and the section is added.
  const shearSection = ({ at: face, outward, line }: SupportFace): SlabPoint | undefined => {
    const at = addScaled2(face, outward, depth);
    const section = pointAt(at, 0);
    if (!section?.shear) return line && section;
    const clear = clearCell(slab, at, outward, line?.[0] ?? face, locate);
    const shear = clear && clear.beyond > 0 ? pointAt(addScaled2(at, outward, clear.beyond), 0)?.shear : undefined;
    if (!clear || !shear) return section;
    const { response } = ultimate.named(shear.combination) ?? ultimate.heaviest[0];
    const value = shear.value + Math.abs(netLoad(clear.node, response)) * clear.beyond;
    if (!(value > section.shear.value)) return section;
    const { pulled, tension } = section.shear;
    const raised = pulled && { pulled: { ...pulled, value: (pulled.value * value) / section.shear.value } };
    const pull = tension !== undefined && { tension: Math.max(tension, shear.tension ?? 0) };
    return { ...section, shear: { ...section.shear, ...raised, ...pull, value, combination: shear.combination } };
  };
  return [
    ...inCells.map((point) => ({ ...point, area: point.area * spread })),
    ...[
      ...faces.map(({ at, outward }) => addScaled2(at, outward, CLEAR)),
      ...seams,
      ...ledgeEnds,
      ...solid.flatMap(justOutside),
    ].flatMap((at) => pointAt(at, 0) ?? []),
    ...faces.flatMap((face) => shearSection(face) ?? []),
    // Shear is greatest where the zone that is left to punching ends, and no cell's middle need lie there.
    ...punched
      .flatMap((corner) =>
        [PUNCHING_ZONE.besideWallTip, PUNCHING_ZONE.column].flatMap((zone) =>
          placesRound(corner, zone * depth + CLEAR),
        ),
      )
      .flatMap((at) => pointAt(at, 0) ?? [])
      .filter(({ shear }) => shear),
  ];
}

/** The first cell outward from a point that does not reach behind a support's line, and how far on its middle lies. */
function clearCell(slab: MeshedPlate, at: Vec2, outward: Vec2, onLine: Vec2, locate: Locate) {
  for (let travel = 0; ; travel += CELL_SEARCH_STEP) {
    const { cell, distance } = locate(...addScaled2(at, outward, travel));
    if (distance > 1e-6) return undefined;
    const offsets = cellRing(slab.mesh, cell).map((corner) => dot2(subtract2(corner, onLine), outward));
    if (Math.min(...offsets) < -0.01) continue;
    const middle = offsets.reduce((sum, offset) => sum + offset, 0) / offsets.length;
    return { node: slab.firstNode + slab.mesh.cells[4 * cell], beyond: middle - dot2(subtract2(at, onLine), outward) };
  }
}

/** Re-entrant corners and point loads, where elastic forces grow without limit as the mesh gets finer. */
function singularPoints(slab: MeshedPlate, { structure }: Analysed): Vec2[] {
  const corners = ringsOf(slab.polygon).flatMap((ring) =>
    edgesOf(ring).flatMap(([a, b], i) =>
      cross2(subtract2(b, a), subtract2(ring[(i + 2) % ring.length], b)) < 0 ? [b] : [],
    ),
  );
  const loads = carriedBy(structure, slab.index);
  return [...corners, ...loads.map(({ at }) => inPlane(slab.frame, at))];
}

/** The indices of the shapes whose bounds come within `reach` of a point. */
function nearSearch(shapes: readonly Ring[], reach: number): (at: Vec2) => number[] {
  if (shapes.length === 0) return () => [];
  const index = new Flatbush(shapes.length);
  for (const { min, max } of shapes.map(boundsOf)) index.add(min[0], min[1], max[0], max[1]);
  index.finish();
  return ([x, y]) => index.search(x - reach, y - reach, x + reach, y + reach);
}

const placesAlong = ([a, b]: Segment): Vec2[] =>
  midpoints([0, 1], partsOf(distance2(a, b), FACE_SPACING)).map((t) => lerp2(a, b, t));

const placesRound = (centre: Vec2, radius: number): Vec2[] =>
  midpoints([0, 2 * Math.PI], PLACES_ROUND).map((angle) =>
    addScaled2(centre, [Math.cos(angle), Math.sin(angle)], radius),
  );

/** Ribs are most heavily loaded where they leave a solid zone. */
const justOutside = (zone: Polygon): Vec2[] =>
  ringsOf(zone)
    .flatMap(edgesOf)
    .flatMap(([a, b]) => {
      const [x, y] = unit2(subtract2(b, a));
      return placesAlong([a, b]).map((at) => addScaled2(at, [y, -x], CLEAR));
    });

/** In effective depths. A column that punches through nothing is as good as a wall. */
function shearFreeDistance({ line, inWall, neighbour, footprint }: Bearing, narrow: readonly Ring[]): number {
  if (line || inWall || narrow.some((ring) => gapTo(ring, footprint[0]) < 0.01)) return 1;
  return neighbour.joint.type === 'lateral' ? PUNCHING_ZONE.framedColumn : PUNCHING_ZONE.column;
}

interface SupportFace {
  readonly at: Vec2;
  readonly outward: Vec2;
  /** The centre line of the wall or beam whose side this is. */
  readonly line?: Segment;
}

function facesOf({ footprint, line }: Bearing): SupportFace[] {
  const edges = edgesOf(footprint);
  return edges
    .filter((_, i) => i % Math.ceil(edges.length / 8) === 0)
    .flatMap(([a, b]) => {
      const along = unit2(subtract2(b, a));
      const outward: Vec2 = [along[1], -along[0]];
      const isSide = line && Math.abs(dot2(along, unit2(subtract2(line[1], line[0])))) > 0.5;
      return isSide ? placesAlong([a, b]).map((at) => ({ at, outward, line })) : [{ at: lerp2(a, b, 0.5), outward }];
    });
}
