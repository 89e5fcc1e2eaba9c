import { type Region, regionArea, union } from '../../geometry/clipping.js';
import type { Frame } from '../../geometry/frame.js';
import { type Interval, lengthOf, middleOf } from '../../geometry/intervals.js';
import { area } from '../../geometry/polygon.js';
import { silhouetteOf } from '../../geometry/slicing.js';
import {
  enclosedVolume,
  type FaceGroup,
  faceGroups,
  isOneSolid,
  type Surface,
  surfaceExtents,
} from '../../geometry/solid.js';
import { dot } from '../../geometry/vector.js';
import { normalOf, type PlateShape } from '../../model/member.js';
import { type Band, bandsOf, coarsened, volumeOver, within } from './plate/bands.js';
import { bentWall } from './plate/bent-wall.js';
import { cellsOf } from './plate/cells.js';
import { type Facet, facetsOf } from './plate/facets.js';
import { canFace, edgeAngle, plateAxes, plateOf } from './plate/placing.js';
import { ribbedPlates } from './plate/ribs.js';
import { type Body, bodyIn, voidVolume } from './plate/voided-body.js';
import { zonesOf } from './plate/zones.js';
import { type Recognition, sharedOut } from './recognition.js';

export type Plates = Recognition<PlateShape>;

/** m². */
const SMALLEST_PIECE = 0.01;
/** A plate of more bands than this has no few thicknesses to be divided by. */
const MOST_BANDS = 12;
const TAPER_STEPS = 6;

/** Measures mid-surfaces, outlines, openings and thicknesses from the solid. `upright` says whether it is a wall. */
export function recognisePlate(surface: Surface, upright: boolean, voids: readonly Surface[] = []): Plates | undefined {
  const groups = faceGroups(surface);
  const face = mainFace(groups, upright);
  if (!face) return undefined;
  const cutting: Frame = { origin: surface[0][0], axes: plateAxes(face.normal, upright) };
  const body: Body = { solid: surface, voids };
  const flat = bodyIn(body, cutting);
  const bands = bandsOf(flat.solid, 1);
  const isPlain = bands.length === 1 && voids.length === 0 && Math.abs(face.area / bands[0].area - 2) < 1e-3;
  if (isPlain && bands[0].full === bands[0].region) return zoned(bands, cutting, upright);

  const through = surfaceExtents(flat.solid)[2];
  const isTapered = groups.some((group) => isAslant(group, face) && group.area > 0.1 * face.area);
  const plan = silhouetteOf(flat.solid);
  const fine = within(plan, isTapered ? bandsOf(flat.solid, TAPER_STEPS) : bands);
  const gross = isOneSolid(surface) ? enclosedVolume(surface) : volumeOver(within(plan, bandsOf(flat.solid, 12)));
  const volume = gross - voidVolume(flat);
  const floor = upright ? undefined : cellsOf(flat, plan, cutting);
  const ribbed = floor && ribbedPlates(body, floor, through, volume);
  if (ribbed) return { shapes: ribbed, volume };

  const isFull = gross > 0.9 * regionArea(plan) * lengthOf(through);
  const found = (isFull ? undefined : folded(surface, groups, upright, gross)) ?? zoned(fine, cutting, upright);
  if (!found) return undefined;
  const misfit = volume < 0.98 * gross ? 'It has void formers in it, so it cannot be checked as solid.' : found.misfit;
  return { shapes: sharedOut(found.shapes, volume), volume, misfit };
}

/** The largest face; but of a plate that tapers, the level or plumb one. */
function mainFace(groups: readonly FaceGroup[], upright: boolean): FaceGroup | undefined {
  const faces = groups.filter(({ normal }) => canFace(normal, upright));
  const isSquare = ({ normal }: FaceGroup): boolean => Math.abs(Math.abs(normal[2]) - (upright ? 0 : 1)) < 1e-6;
  return faces.find((face) => isSquare(face) && face.area > 0.7 * faces[0].area) ?? faces.at(0);
}

const isAslant = (group: FaceGroup, face: FaceGroup): boolean =>
  group !== face && Math.abs(dot(group.normal, face.normal)) > 0.8;

function folded(surface: Surface, groups: readonly FaceGroup[], upright: boolean, volume: number): Plates | undefined {
  const isFolded = (facets: readonly Facet[]): boolean =>
    facets.some(({ plate }) => Math.abs(dot(normalOf(plate), normalOf(facets[0].plate))) < 0.99999);
  const chain = upright ? bentWall(surface) : [];
  const chained = isFolded(chain) ? fromFacets(chain, volume, 0.9) : undefined;
  if (chained) return chained;
  const facets = facetsOf(surface, groups, upright).filter((facet) => facet.even);
  return isFolded(facets) ? fromFacets(facets, volume, 0.85) : undefined;
}

/** Undefined unless the facets account for the share `least` of the volume. */
export function fromFacets(facets: readonly Facet[], volume: number, least: number): Plates | undefined {
  const shapes = facets.map((facet) => facet.plate);
  const covered = shapes.reduce((sum, plate) => sum + (plate.volume ?? 0), 0) / volume;
  if (!(covered >= least && covered < 1.35)) return undefined;
  const misfit = facets.every((facet) => facet.sound)
    ? undefined
    : 'It is folded or curved, and also has a recess or a thinner part.';
  return { shapes: sharedOut(shapes, volume), volume, misfit };
}

function zoned(all: readonly Band[], cutting: Frame, upright: boolean): Plates | undefined {
  const bands = coarsened(all, MOST_BANDS);
  const outline: Region = bands.length === 1 ? bands[0].region : union(bands.flatMap((band) => band.region));
  if (regionArea(outline) < SMALLEST_PIECE) return undefined;
  const { zones, misfit } = zonesOf(bands, outline, upright);
  const volume = volumeOver(all);
  const angle = upright ? 0 : edgeAngle(outline);
  const shapes = zones.flatMap(({ region, through, faces }) =>
    region
      .filter((piece) => area(piece) >= SMALLEST_PIECE)
      .map((piece): PlateShape => {
        const about = (levels: Interval): Interval => [levels[0] - middleOf(through), levels[1] - middleOf(through)];
        return {
          ...plateOf(piece, cutting, through, zones.length > 1 ? angle : upright ? 0 : edgeAngle([piece])),
          faces: faces && about(faces),
          volume: zones.length > 1 ? volumeOver(all, [piece]) : area(piece),
        };
      }),
  );
  const share = volume / shapes.reduce((sum, plate) => sum + area(plate.polygon) * plate.thickness, 0);
  if (!(share < 4 && share > 0.3)) return undefined;
  const isGaunt = share < 0.8 && 'Rebates or bevels take too much of it for it to be checked as a plain plate.';
  return { shapes: sharedOut(shapes, volume), volume, misfit: misfit ?? (isGaunt || undefined) };
}
