import type { JSX } from 'preact';
import { boundsOf, type Ring, ringsOf } from '../../src/geometry/polygon.js';
import type { PerimeterDrawing } from '../../src/model/drawing.js';
import { placer, pointList } from './axis.js';

const [WIDTH, MOST_HIGH, MARGIN] = [380, 240, 4];

/** In plan, to scale, with the slab's x to the right. */
export function PerimeterFigure({ drawing }: { drawing: PerimeterDrawing }): JSX.Element {
  const { title, floor, loadedArea, basic, outer, legs } = drawing;
  const rings = floor.flatMap(ringsOf);
  const { min, max } = boundsOf([...rings, loadedArea, ...basic].flat());
  const [width, height] = [max[0] - min[0], max[1] - min[1]];
  const scale = Math.min((WIDTH - 2 * MARGIN) / width, MOST_HIGH / height);
  const place = placer({ min, max }, scale, WIDTH, MARGIN);
  const path = (runs: readonly Ring[], end = ''): string =>
    runs.map((run) => `M${pointList(run.map(place))}${end}`).join('');
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${WIDTH} ${scale * height + 2 * MARGIN}`}
      role="img"
      aria-label={`Punching perimeters: ${title}`}
    >
      <path class="concrete" d={path(rings, 'Z')} />
      <path class="governs" d={path([loadedArea], 'Z')} opacity={0.55} />
      <path class="run" d={path(basic)} stroke-width={2} />
      <path class="run" d={path(outer)} stroke-width={1.2} stroke-dasharray="5 4" />
      {legs.map(place).map(([x, y], i) => (
        <circle key={i} class="rebar" cx={x} cy={y} r={1.4} />
      ))}
    </svg>
  );
}
