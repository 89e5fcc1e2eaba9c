import { regionArea } from '../../geometry/clipping.js';
import { area } from '../../geometry/polygon.js';
import { silhouetteOf, volumeOf } from '../../geometry/slicing.js';
import { faceGroups, inFrame, type Surface } from '../../geometry/solid.js';
import { GLOBAL_AXES } from '../../geometry/vector.js';
import { normalOf } from '../../model/member.js';
import { facetsOf } from './plate/facets.js';
import { fromFacets, type Plates } from './plate-shape.js';

/** The waist of each flight and each landing as a plate. Steps and handrails only add their weight. */
export function recogniseFlight(surface: Surface): Plates | undefined {
  const facets = facetsOf(surface, faceGroups(surface), false);
  const plan = regionArea(silhouetteOf(inFrame(surface, { origin: surface[0][0], axes: GLOBAL_AXES })));
  const covered = facets.reduce((sum, { plate }) => sum + area(plate.polygon) * normalOf(plate)[2], 0);
  // Loose treads and winders have no flat soffit to speak of.
  return covered > 0.8 * plan ? fromFacets(facets, volumeOf(surface), 0.5) : undefined;
}
