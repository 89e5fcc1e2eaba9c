import type { JSX } from 'preact';
import { boundsOf } from '../../src/geometry/polygon.js';
import { distance2, type Vec2 } from '../../src/geometry/vector.js';
import type { FieldDrawing } from '../../src/model/drawing.js';
import { formatNumber } from '../../src/reports/format.js';
import { placer, pointList } from './axis.js';
import { bandOf, bandPaths, borders, type Corner } from './bands.js';
import { ColourKey, KEY_WIDTH } from './colour-key.js';

const WIDTH = 380;
const [MOST_WIDE, MOST_HIGH, TOP] = [340, 230, 8];

/** From compression through nothing to tension; magnitudes take the upper half. */
const COLOURS = ['#2166ac', '#4393c3', '#92c5de', '#d1e5f0', '#f3f3f3', '#fddbc7', '#f4a582', '#d6604d', '#b2182b'];
const SIZES = ['#fff7ec', '#fee8c8', '#fdd49e', '#fdbb84', '#fc8d59', '#ef6548', '#d7301f', '#b30000', '#7f0000'];

/** A section to scale, in bands of colour. */
export function FieldFigure({ drawing }: { drawing: FieldDrawing }): JSX.Element {
  const { title, points, triangles, values, unit, bars, marks } = drawing;
  const nodes = values.map((_, node): Vec2 => [points[2 * node], points[2 * node + 1]]);
  const { min, max } = boundsOf([...nodes, ...marks.map(({ at }) => at)]);
  const scale = Math.min(MOST_WIDE / (max[0] - min[0]), MOST_HIGH / (max[1] - min[1]));
  const place = placer({ min, max }, scale, WIDTH, TOP);
  const places = nodes.map(place);
  const reach = drawing.reach ?? values.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-30);
  const isSigned = drawing.reach !== undefined || values.some((value) => value < 0);
  const [colours, least] = isSigned ? [COLOURS, -reach] : [SIZES, 0];
  const levels = { least, width: (reach - least) / colours.length, count: colours.length };
  const cells = Array.from({ length: triangles.length / 3 }, (_, i) => triangles.slice(3 * i, 3 * i + 3));
  const bands = bandPaths(
    cells.map((cell) => cell.map((node): Corner => [places[node], values[node]])),
    levels,
  );
  const key = TOP + scale * (max[1] - min[1]) + 14;
  const own = boundsOf(nodes);
  const sizes = [0, 1].map((axis) => formatNumber(1000 * (own.max[axis] - own.min[axis]))).join(' × ');
  return (
    <svg class="chart field" viewBox={`0 0 ${WIDTH} ${key + 46}`} role="img" aria-label={`Stresses: ${title}`}>
      {bands.map((path, band) => (
        <path key={band} d={path} fill={colours[band]} stroke={colours[band]} stroke-width={0.4} />
      ))}
      <path class="border" d={borders(cells, places)} />
      {bars.map(({ at, diameter, value }, i) => (
        <circle
          key={i}
          class="border"
          style={{ fill: colours[bandOf(levels, value)] }}
          cx={place(at)[0]}
          cy={place(at)[1]}
          r={Math.max(1.4, (scale * diameter) / 2)}
        />
      ))}
      {marks.map(({ at, label }, i) => {
        const isUnder = marks.slice(0, i).some((other) => distance2(place(other.at), place(at)) < 80);
        return (
          <g key={label} transform={`translate(${pointList([place(at)])})`}>
            <path class="border" d={i === 0 ? 'M-5,0h10M0,-5v10' : 'M-4,-4l8,8m0,-8l-8,8'} />
            <text y={isUnder ? 17 : -8} text-anchor="middle">
              {label}
            </text>
          </g>
        );
      })}
      <g transform={`translate(${(WIDTH - KEY_WIDTH) / 2} ${key})`}>
        <ColourKey colours={colours} least={least} most={reach} unit={unit} />
        <text x={KEY_WIDTH / 2} y={41} text-anchor="middle">
          {sizes} mm overall
        </text>
      </g>
    </svg>
  );
}
