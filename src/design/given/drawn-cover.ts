// The cover of drawn bars, measured to the faces of the solids.
import { growExtents } from '../../geometry/box.js';
import { partsOf } from '../../geometry/intervals.js';
import { surfaceExtents, surfaceOf } from '../../geometry/solid.js';
import { add, addScaled, dot, norm, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { type Check, notChecked } from '../../model/check.js';
import { type DrawnBar, pointsOfBar } from '../../model/drawn-bars.js';
import type { MappedElement } from '../../model/structure.js';
import type { DesignContext } from '../context.js';
import { coverChecks, type PlacedBar } from '../cover.js';
import { metres } from '../forces/analysed.js';
import type { Hosts } from './hosts.js';
import { type Pour, stretchesNear } from './pour.js';

/** m. A precast piece is followed more closely, for its holes and pockets. */
const [STEP, PRECAST_STEP, OUTSIDE] = [0.2, 0.02, 0.25];
/** Diameters. A bar may be anchored this far beyond its member, where there must be concrete too. */
const ANCHORED = 70;
/** The cosine within which a face lies beside a bar, and not ahead of it. */
const BESIDE = 0.5;

/** m. A bar that is no closer than this to its cover has it. */
const MET = 4e-4;

/** Where the bar starts, and wherever it comes near a face, with a step to either side. The rest is like those. */
function placesAlong(bar: DrawnBar, pour: Pour, reach: number, stride: number): { at: Vec3; along: Vec3 }[] {
  const points = pointsOfBar(bar);
  const facets = pour.facetsNear(points, reach - MET);
  const places: { at: Vec3; along: Vec3 }[] = [];
  for (let i = 0; i + 1 < points.length; i++) {
    const near = stretchesNear(facets, points[i], points[i + 1], reach - MET);
    if (i > 0 && near.length === 0) continue;
    const step = subtract(points[i + 1], points[i]);
    const parts = partsOf(norm(step), stride);
    for (let k = 0; k <= (near.length > 0 ? parts : 0); k++) {
      const share = k / parts;
      if (i + k === 0 || near.some((stretch) => share > stretch[0] - 1 / parts && share < stretch[1] + 1 / parts))
        places.push({ at: addScaled(points[i], step, share), along: unit(step) });
    }
  }
  return places;
}

interface Faces {
  readonly slab: boolean;
  /** Its underside is cast on the ground. */
  readonly inGround: boolean;
}

interface DrawnCover {
  readonly checks: Check[];
  /** The bars that those are about. */
  readonly uncovered: ReadonlySet<DrawnBar>;
}

/** `origin` is the building's, for naming places. */
export function drawnCover(
  element: MappedElement,
  hosts: Hosts,
  { slab, inGround }: Faces,
  context: DesignContext,
  origin: Vec3,
): DrawnCover {
  const { code, strengths, settings } = context;
  const bounds = growExtents(surfaceExtents(surfaceOf(element.source.solids)), OUTSIDE);
  const alone = element.material.precast ? element : undefined;
  const describe = (at: Vec3): string =>
    add(at, origin)
      .map((value, axis) => `${'xyz'[axis]} ${metres(value)}`)
      .join(', ');
  const least = new Map<string, PlacedBar>();
  const nearFaces: [DrawnBar, PlacedBar][] = [];
  const projecting = new Map<DrawnBar, Vec3>();
  const needed = (barDiameter: number) =>
    code.cover({ strength: strengths.concrete, exposure: settings.concrete.exposure, barDiameter, slab, inGround });
  const outside = (at: Vec3, axis: number): number => Math.max(bounds[axis][0] - at[axis], at[axis] - bounds[axis][1]);
  const reachFor = new Map<number, number>();

  for (const bar of hosts.held.get(element)?.bars ?? []) {
    const { diameter, tendon } = bar;
    if (tendon) continue;
    const reach = reachFor.get(diameter) ?? needed(diameter).value + diameter / 2;
    reachFor.set(diameter, reach);
    for (const { at, along } of placesAlong(bar, hosts.pour, reach, alone ? PRECAST_STEP : STEP)) {
      const beyond = Math.max(outside(at, 0), outside(at, 1), outside(at, 2));
      if (beyond > 0 && bar.host !== element.source.id) {
        const isBare = (step: number): boolean => !hosts.holderOf(addScaled(at, along, step));
        const isAnchoring = !projecting.has(bar) && OUTSIDE + beyond < ANCHORED * diameter;
        if (isAnchoring && [0, diameter, -diameter].every(isBare) && !hosts.pour.isPoured(at)) projecting.set(bar, at);
        continue;
      }
      // A bar may lie along the very plane in which two solids meet.
      const holder = hosts.holderOf(at) ?? (hosts.pour.isPoured(at) ? element : undefined);
      if (holder && holder !== element) continue;
      const face = hosts.pour.openFace(at, reach, alone);
      const isBeside = face !== undefined && Math.abs(dot(face.normal, along)) < BESIDE;
      const isAlongside = isBeside && Math.abs(dot(subtract(face.at, at), face.normal)) > 0.99 * face.distance;
      if (!holder && !isAlongside) {
        // In a seam between two solids there is no open face, but concrete just ahead.
        if (!projecting.has(bar) && (face || !hosts.holderOf(addScaled(at, along, diameter)))) projecting.set(bar, at);
        continue;
      }
      // Where it runs out through a face, that face is no cover to be measured.
      const runsOut = face && !isBeside && isPassed(bar, face.at, face.normal);
      if (!face || runsOut) continue;
      // In a seam nothing holds it, yet it is behind the face.
      const isWithin = holder || dot(subtract(face.at, at), face.normal) > 0;
      const cover = isWithin ? Math.max(0, face.distance - (isBeside ? diameter / 2 : 0)) : 0;
      const onGround = inGround && face.normal[2] < -BESIDE;
      const asSlab = slab || hosts.slabBars.has(bar);
      const key = `${diameter} ${onGround} ${asSlab}`;
      const placed = { cover, diameter, slab: asSlab, inGround: onGround };
      nearFaces.push([bar, placed]);
      if (cover < (least.get(key)?.cover ?? Infinity))
        least.set(key, { ...placed, location: `the bar at ${describe(at)}` });
    }
  }
  const short = coverChecks([...least.values()], context);
  const uncovered = new Set(projecting.keys());
  for (const [bar, placed] of short.length > 0 ? nearFaces : [])
    if (!uncovered.has(bar) && coverChecks([placed], context).length > 0) uncovered.add(bar);
  const [bare] = projecting.values();
  if (short.length > 0 || !bare) return { checks: short, uncovered };
  const reason = `A bar stands out of the modelled concrete at ${describe(bare)}, so its cover and anchorage there are not known.`;
  return { checks: [notChecked('cover', needed(0).clause, reason)], uncovered };
}

const isPassed = (bar: DrawnBar, face: Vec3, normal: Vec3): boolean =>
  pointsOfBar(bar).some((point) => dot(subtract(point, face), normal) > bar.diameter);
