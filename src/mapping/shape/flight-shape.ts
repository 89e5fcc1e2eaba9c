import { regionArea } from '../../geometry/clipping.js';
import { area } from '../../geometry/polygon.js';
import { silhouetteOf, volumeOf } from '../../geometry/slicing.js';
import { areaVector, enclosedVolume, faceGroups, inFrame, type Surface, shellsOf } from '../../geometry/solid.js';
import { GLOBAL_AXES, norm } from '../../geometry/vector.js';
import { normalOf } from '../../model/member.js';
import { facetsOf } from './plate/facets.js';
import { coverage, fromFacets, type Plates } from './plate-shape.js';

/** The waist of each flight and each landing as a plate. Steps and handrails only add their weight. */
export function recogniseFlight(surface: Surface): Plates | undefined {
  const body = withoutFinishes(surface);
  const facets = facetsOf(body, faceGroups(body), false);
  const plan = regionArea(silhouetteOf(inFrame(surface, { origin: surface[0][0], axes: GLOBAL_AXES })));
  const covered = facets.reduce((sum, { plate }) => sum + area(plate.polygon) * normalOf(plate)[2], 0);
  // Loose treads and winders have no flat soffit to speak of.
  if (!(covered > 0.8 * plan)) return undefined;
  const volume = volumeOf(surface);
  const share = coverage(facets, volume);
  if (!(share > 0.5 && share < 1.5)) return undefined;
  const found = fromFacets(facets, volume);
  // Flat plates can only follow a warped soffit by overlapping.
  return share > 1.15 ? { ...found, misfit: 'Its soffit is warped, so no flat waist can be checked.' } : found;
}

/** Treads, risers and rails are solids of their own, and much thinner than the flight that they lie on. */
function withoutFinishes(surface: Surface): Surface {
  const shells = shellsOf(surface).map((shell) => {
    const volume = enclosedVolume(shell);
    return { shell, volume, thickness: volume / shell.reduce((sum, face) => sum + norm(areaVector(face)), 0) };
  });
  const main = shells.reduce((a, b) => (b.volume > a.volume ? b : a));
  return shells.filter(({ thickness }) => !(thickness < 0.4 * main.thickness)).flatMap(({ shell }) => shell);
}
