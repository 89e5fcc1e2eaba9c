// Measures a wall's given meshes for the code's detailing rules.
import type { BeamLimit } from '../../codes/beam-rules.js';
import { type Check, worstCheck } from '../../model/check.js';
import { isBroken, limitsCheck } from '../beam/limits.js';
import type { DesignContext } from '../context.js';
import type { Zones } from './zones.js';

interface WallDetailingVerdict {
  readonly check: Check;
  /** Somewhere it has less than the least steel. */
  readonly light: boolean;
}

export function wallDetailing(zones: Zones, context: DesignContext): WallDetailingVerdict {
  const rules = context.code.compression.wall;
  const { thickness, curtains } = zones.shape;
  const kinds = new Map<string, { location: string; limits: BeamLimit[] }>();
  for (const place of zones.cuts.flatMap(({ places }) => places)) {
    const key = `${place.vertical} ${place.horizontal} ${place.links}`;
    if (kinds.has(key)) continue;
    const [vertical, horizontal] = (['vertical', 'horizontal'] as const).map((direction) => {
      const mesh = zones.meshAt(place, direction);
      return { ...mesh, leastGap: context.barGap(mesh.diameter) };
    });
    const links = place.links ? zones.links : undefined;
    const wall = { strengths: context.strengths, thickness, curtains, vertical, horizontal, links, place: zones.place };
    const location = `${place.at[0].toFixed(2)} m along and ${place.at[1].toFixed(2)} m up`;
    kinds.set(key, { location, limits: rules.limits(wall) });
  }
  const all = [...kinds.values()];
  const isTooLittle = (limit: BeamLimit): boolean =>
    limit.unit === 'm²/m' && limit.bound === 'least' && isBroken(limit);
  return {
    check: worstCheck(
      all.map(({ location, limits }) => limitsCheck('detailing', rules.clause, location, limits, [])),
    ) as Check,
    light: all.some(({ limits }) => limits.some(isTooLittle)),
  };
}
