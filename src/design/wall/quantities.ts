import type { Reinforcement } from '../../model/results.js';
import { designedReinforcement, spacingLabel } from '../bars.js';
import type { DesignContext } from '../context.js';
import { DIRECTIONS, type Direction, type Mesh } from './meshes.js';
import { curtainsLabel } from './strip-rule.js';
import type { Place, Zones } from './zones.js';

/** Each family of cuts samples the whole wall, so the one that finds more is believed. */
function meanOverWall({ cuts }: Zones, valueAt: (place: Place) => number): number {
  const means = cuts.map(({ places }) => places.reduce((sum, place) => sum + valueAt(place), 0) / (places.length || 1));
  return Math.max(...means);
}

const label = ({ diameter, pitch }: Mesh, direction: Direction): string =>
  `${spacingLabel(diameter, pitch)} ${direction}`;

export function wallReinforcement(zones: Zones, faceArea: number, context: DesignContext): Reinforcement {
  const { thickness, curtains, meshes } = zones.shape;
  const { links } = zones;
  const baseOf = (direction: Direction): Mesh => meshes[direction][zones.base[direction]];
  const places = zones.cuts.flatMap((cuts) => cuts.places);
  const local = DIRECTIONS.flatMap((direction) => {
    const most = places.reduce((index, place) => Math.max(index, place[direction]), 0);
    return most > zones.base[direction] ? [label(meshes[direction][most], direction)] : [];
  });
  const tiedArea = context.code.compression.wall.tiedRatio * thickness;
  const isLinked = (place: Place): boolean => place.links || zones.meshAt(place, 'vertical').area > tiedArea;
  const linkedShare = meanOverWall(zones, (place) => Number(isLinked(place)));

  const parts = [
    [...DIRECTIONS.map((direction) => label(baseOf(direction), direction)), curtainsLabel(curtains)].join(', '),
  ];
  if (local.length > 0) parts.push(`locally up to ${local.join(', ')}`);
  if (linkedShare > 0) parts.push(links ? `local links ${spacingLabel(links.diameter, links.pitch)}` : 'local links');

  const linkVolume = links ? links.area * (thickness - 2 * context.cover(links.diameter)) : 0;
  const steelPerArea = DIRECTIONS.reduce(
    (sum, direction) => sum + meanOverWall(zones, (place) => zones.meshAt(place, direction).area),
    linkedShare * linkVolume,
  );
  return designedReinforcement(parts.join('; '), steelPerArea * faceArea, thickness * faceArea);
}
