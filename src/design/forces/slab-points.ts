import Flatbush from 'flatbush';
import { RESULTANT } from '../../analysis/solution.js';
import { midpoints, partsOf } from '../../geometry/intervals.js';
import { cellCount, cellRing } from '../../geometry/meshing/cells.js';
import type { CellLocation } from '../../geometry/meshing/locate.js';
import {
  area,
  boundsOf,
  centroid,
  edgesOf,
  nearestInPolygon,
  perimeter,
  ringContains,
} from '../../geometry/polygon.js';
import { addScaled2, distance2, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import type { MeshedPlate } from '../../model/structure.js';
import { type Governing, SLAB_LAYERS, type SlabLayer, type SlabPoint } from '../demands.js';
import type { Analysed, Loading } from './analysed.js';
import type { Bearing } from './floor.js';
import { type MomentEnvelope, momentEnvelope } from './wood-armer.js';

/** In thicknesses. A column's side is added near a column, which makes about a quarter of a usual panel. */
const STRIP_WIDTH = 5;
const STRIP_SAMPLES = 5;
/** Over the thickness: near enough to place a section, since the design uses the real depth. */
const EFFECTIVE_DEPTH = 0.8;
const LEVER_ARM = 0.7;
/** In effective depths. Within this of a column, shear is checked as punching. */
const PUNCHING_ZONE = 4;
const FACE_SPACING = 0.7;

/** A design point in every cell, and more along the faces of supports, where moments and shears peak. */
export function slabPoints(slab: MeshedPlate, allBearings: readonly Bearing[], analysed: Analysed): SlabPoint[] {
  const bearings = allBearings.filter(
    ({ neighbour }) => neighbour.joint.type !== 'lateral' || !analysed.supportOf(slab),
  );
  const depth = EFFECTIVE_DEPTH * slab.thickness;
  const locate = analysed.locator(slab);
  const near = bearingSearch(bearings, Math.max(PUNCHING_ZONE * depth, STRIP_WIDTH * slab.thickness));
  const fields = analysed.ultimate.map(({ response }) => response.plateResultants(slab));
  const envelope = momentEnvelope(fields, LEVER_ARM * slab.thickness);
  const names = analysed.ultimate.map(({ name }) => name);

  const pointAt = (at: Vec2, share: number): SlabPoint[] => {
    const centre = locate(at[0], at[1]);
    const around = near(at);
    if (centre.distance > 1e-6 || around.some(({ footprint }) => ringContains(footprint, at))) return [];
    const gaps = around.map(({ footprint }) => distance2(nearestInPolygon({ outline: footprint, holes: [] }, at), at));
    const column = around.find(({ line }, i) => !line && gaps[i] < (STRIP_WIDTH * slab.thickness) / 2);
    const width = STRIP_WIDTH * slab.thickness + (column ? perimeter(column.footprint) / 4 : 0);
    const stripAlong = (direction: Vec2): CellLocation[] => strip(at, centre, direction, width, around, locate);
    const [acrossX, acrossY] = [stripAlong([0, 1]), stripAlong([1, 0])];
    const moment = (layer: number): Governing => averaged(envelope, layer % 2 === 0 ? acrossX : acrossY, layer, names);
    const moments = { bottomX: moment(0), bottomY: moment(1), topX: moment(2), topY: moment(3) };
    const exempt = around.some((bearing, i) => gaps[i] < shearFreeDistance(bearing, at, depth, slab.thickness) - 1e-3);
    return [
      {
        at,
        area: share,
        moments,
        shear: exempt ? undefined : shearAt(slab, analysed.ultimate, centre, stripAlong, moments),
      },
    ];
  };

  const inCells = Array.from({ length: cellCount(slab.mesh) }, (_, cell) => ({
    outline: cellRing(slab.mesh, cell),
    holes: [],
  }));
  return [
    ...inCells.flatMap((cell) => pointAt(centroid(cell), area(cell))),
    ...bearings.flatMap((bearing) => facePoints(bearing, depth)).flatMap((at) => pointAt(at, 0)),
  ];
}

function bearingSearch(bearings: readonly Bearing[], reach: number): (at: Vec2) => Bearing[] {
  if (bearings.length === 0) return () => [];
  const index = new Flatbush(bearings.length);
  for (const { min, max } of bearings.map(({ footprint }) => boundsOf(footprint)))
    index.add(min[0], min[1], max[0], max[1]);
  index.finish();
  return ([x, y]) => index.search(x - reach, y - reach, x + reach, y + reach).map((i) => bearings[i]);
}

/** Just outside each face for bending, and an effective depth from it for shear. */
function facePoints({ footprint, line }: Bearing, depth: number): Vec2[] {
  const edges = edgesOf(footprint);
  return edges
    .filter((_, i) => i % Math.ceil(edges.length / 8) === 0)
    .flatMap(([a, b]) => {
      const [x, y] = unit2(subtract2(b, a));
      const places = midpoints([0, 1], line ? partsOf(distance2(a, b), FACE_SPACING) : 1).map((t) => lerp2(a, b, t));
      return places.flatMap((place) =>
        (line ? [0.002, depth] : [0.002]).map((offset) => addScaled2(place, [y, -x], offset)),
      );
    });
}

/** Samples either side of a point, as far as the slab goes on without meeting a wall or a beam. */
function strip(
  at: Vec2,
  centre: CellLocation,
  direction: Vec2,
  width: number,
  around: readonly Bearing[],
  locate: (x: number, y: number) => CellLocation,
): CellLocation[] {
  const samples = [centre];
  for (const side of [-1, 1]) {
    for (let step = 1; 2 * step < STRIP_SAMPLES; step++) {
      const point = addScaled2(at, direction, (side * step * width) / STRIP_SAMPLES);
      const halfway = addScaled2(point, direction, (-side * width) / STRIP_SAMPLES / 2);
      if (around.some(({ footprint }) => ringContains(footprint, point) || ringContains(footprint, halfway))) break;
      const place = locate(point[0], point[1]);
      if (place.distance > 1e-6) break;
      samples.push(place);
    }
  }
  return samples;
}

function averaged(
  { moments, governing }: MomentEnvelope,
  samples: readonly CellLocation[],
  layer: number,
  names: readonly string[],
): Governing {
  let [sum, largest, source] = [0, 0, 0];
  for (const { cell, weights } of samples) {
    for (let corner = 0; corner < 4; corner++) {
      const slot = 16 * cell + 4 * corner + layer;
      const part = weights[corner] * moments[slot];
      sum += part;
      if (part > largest) [largest, source] = [part, governing[slot]];
    }
  }
  return { value: sum / samples.length, combination: names[source] };
}

/** Shear is checked a depth from a wall or beam. Round the end of one it spreads as punching does, to twice that. */
function shearFreeDistance({ line, neighbour }: Bearing, at: Vec2, depth: number, thickness: number): number {
  if (!line) return (neighbour.joint.type === 'lateral' ? 2 : PUNCHING_ZONE) * depth;
  return line.some((end) => distance2(end, at) < 2 * depth + 2 * thickness) ? 2 * depth : depth;
}

/** The principal shear, averaged over a strip at right angles to it. */
function shearAt(
  slab: MeshedPlate,
  loadings: readonly Loading[],
  centre: CellLocation,
  stripAlong: (direction: Vec2) => CellLocation[],
  moments: SlabPoint['moments'],
): SlabPoint['shear'] {
  const shearOf = ({ response }: Loading, samples: readonly CellLocation[]): Vec2 => [
    response.meanResultant(slab, samples, RESULTANT.qx),
    response.meanResultant(slab, samples, RESULTANT.qy),
  ];
  const sizes = loadings.map((loading) => distance2(shearOf(loading, [centre]), [0, 0]));
  const worst = sizes.indexOf(Math.max(...sizes));
  if (sizes[worst] === 0) return undefined;
  const [x, y] = unit2(shearOf(loadings[worst], [centre]));
  const [qx, qy] = shearOf(loadings[worst], stripAlong([-y, x]));
  const [bottom, top]: readonly SlabLayer[] =
    Math.abs(x) >= Math.abs(y) ? [SLAB_LAYERS[0], SLAB_LAYERS[2]] : [SLAB_LAYERS[1], SLAB_LAYERS[3]];
  return {
    value: Math.abs(qx * x + qy * y),
    combination: loadings[worst].name,
    tensionLayer: moments[top].value > moments[bottom].value ? top : bottom,
  };
}
