// The shear walls and cores of a building, each in as many parts as keep a program small.
import { type Interval, mergeIntervals } from '../../../geometry/intervals.js';
import { area } from '../../../geometry/polygon.js';
import { heightRange } from '../../../model/member.js';
import type { MeshedPlate, Structure } from '../../../model/structure.js';
import { type Assembly, assemble } from './assembly.js';
import { cutsUnder, foundationsOf, joinedSets, type Link, linksAmong } from './links.js';

interface WallGroup {
  readonly walls: readonly MeshedPlate[];
  /** Meshes it. Throws where that cannot be done. */
  parts(finest: number, most?: number): WallPart[];
}

export interface WallPart extends Assembly {
  /** It is some storeys of a larger group. */
  readonly isCut: boolean;
  /** The same walls in about three times the triangles, or as many as one program can hold. */
  readonly finer?: () => WallPart | undefined;
}

/** Triangles in one program: what a mesh aims at, and the most. */
export const [USUAL_TRIANGLES, MOST_TRIANGLES] = [800, 4000];
/** m. A coarser cell would span a storey. Feet that are nearer in height than the second stand on one floor. */
const [COARSEST, STOREY] = [2.5, 1.5];

/** A finer cell, as a share of the first: the aim, and the most that is worth a solve. */
const [REFINED, HARDLY_REFINED] = [0.55, 0.8];

const pairsOf = (links: readonly Link[]) => links.map(({ walls }) => walls);
const footOf = (wall: MeshedPlate): number => heightRange(wall)[0];

export function wallGroups(all: readonly MeshedPlate[], structure: Structure): WallGroup[] {
  const links = linksAmong(all, structure);

  const partsOf = (walls: readonly MeshedPlate[], finest: number, most: number, isCut: boolean): WallPart[] => {
    const whole = walls.reduce((sum, { polygon }) => sum + area(polygon), 0);
    const fitting = Math.sqrt((4 * whole) / Math.min(USUAL_TRIANGLES, most));
    const feet = walls.map((wall): Interval => [footOf(wall), footOf(wall)]);
    const floors = mergeIntervals(feet, STOREY).map(([lowest]) => lowest);
    const size = Math.max(finest, floors.length > 1 ? Math.min(fitting, COARSEST) : fitting);
    const footings = [
      ...walls.flatMap((wall) => foundationsOf(wall, structure)),
      ...(isCut ? cutsUnder(walls, links) : []),
    ];
    const assembly =
      (4 * whole) / size ** 2 > 2 * most ? undefined : assemble(walls, { links, footings, structure }, size);
    if (assembly && assembly.mesh.triangles.length <= most) {
      // Walls whose mid-planes could not be brought together load each other with their elastic forces.
      const met = assembly.meetings.flatMap(({ edges: [{ walls: own }] }) =>
        own.map((wall) => [own[0], wall] as const),
      );
      const sets = joinedSets(assembly.walls, met);
      if (sets.length > 1) return sets.flatMap((set) => partsOf(set, finest, most, isCut));
      const finer = (): WallPart | undefined => {
        const share = Math.max(REFINED, Math.sqrt(assembly.mesh.triangles.length / most));
        if (share > HARDLY_REFINED) return undefined;
        const refined = assemble(walls, { links, footings, structure }, share * size);
        return refined.mesh.triangles.length <= most ? { ...refined, isCut } : undefined;
      };
      return [{ ...assembly, isCut, finer }];
    }
    if (floors.length < 2) throw new RangeError(`one storey of its walls needs over ${most} triangles`);
    const level = floors[floors.length >> 1];
    return [walls.filter((wall) => footOf(wall) < level), walls.filter((wall) => footOf(wall) >= level)]
      .flatMap((half) => joinedSets(half, pairsOf(links)))
      .flatMap((set) => partsOf(set, finest, most, true));
  };

  return joinedSets(all, pairsOf(links)).map((walls) => ({
    walls,
    parts: (finest, most = MOST_TRIANGLES) => partsOf(walls, finest, most, false),
  }));
}
