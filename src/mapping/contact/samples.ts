import type { Region } from '../../geometry/clipping.js';
import { extentOf, lengthOf, midpoints } from '../../geometry/intervals.js';
import { chords, edgesOf } from '../../geometry/polygon.js';
import { addScaled2, distance2, dot2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';

const ROWS = 4;

/** Points spread over a small region, in rows along its longest edge so that they turn with it. */
export function samplesOver(region: Region): Vec2[] {
  return region.flatMap((polygon) => {
    const [[a, b]] = edgesOf(polygon.outline).sort((p, q) => distance2(...q) - distance2(...p));
    const along = unit2(subtract2(b, a));
    const across: Vec2 = [-along[1], along[0]];
    const span = lengthOf(extentOf(polygon.outline.map((point) => dot2(point, along))));
    const rows = midpoints(extentOf(polygon.outline.map((point) => dot2(subtract2(point, a), across))), ROWS);
    const inside = rows.flatMap((offset) => {
      const origin = addScaled2(a, across, offset);
      return chords(polygon, origin, along).flatMap((chord) =>
        midpoints(chord, Math.max(1, Math.round((ROWS * lengthOf(chord)) / span))).map((t) =>
          addScaled2(origin, along, t),
        ),
      );
    });
    return inside.length > 0 ? inside : [...polygon.outline];
  });
}
