import type { JSX } from 'preact';
import { boundsOf } from '../../src/geometry/polygon.js';
import type { Vec2 } from '../../src/geometry/vector.js';
import type { FloorDrawing } from '../../src/model/drawing.js';
import { placer, pointList } from './axis.js';
import { bandPaths, borders, type Corner } from './bands.js';
import { ColourKey, DEPTHS, KEY_WIDTH } from './colour-key.js';

const WIDTH = 380;
const [MOST_WIDE, MOST_HIGH, TOP] = [360, 260, 6];
const FACES = [
  { face: 'bottom', label: 'Cracked below', colour: '#e08214' },
  { face: 'top', label: 'Cracked on top', colour: '#542788' },
] as const;

/** Two plans of a slab to one scale: the contours of its deflection, and where each face has cracked. */
export function FloorFigure({ drawing }: { drawing: FloorDrawing }): JSX.Element {
  const { points, cells, drops, cracked, governing } = drawing;
  const nodes = drops.map((_, node): Vec2 => [points[2 * node], points[2 * node + 1]]);
  const { min, max } = boundsOf(nodes);
  const scale = Math.min(MOST_WIDE / (max[0] - min[0]), MOST_HIGH / (max[1] - min[1]));
  const place = placer({ min, max }, scale, WIDTH, TOP);
  const places = nodes.map(place);
  const deepest = drops.reduce((most, drop) => Math.max(most, drop), 0.1);
  const bands = bandPaths(
    cells.map((cell) => cell.map((node): Corner => [places[node], drops[node]])),
    { least: 0, width: deepest / DEPTHS.length, count: DEPTHS.length },
  );
  const outline = <path class="border" d={borders(cells, places)} />;
  const key = TOP + scale * (max[1] - min[1]) + 12;
  const [viewBox, toKey] = [`0 0 ${WIDTH} ${key + 32}`, `translate(${(WIDTH - KEY_WIDTH) / 2} ${key})`];
  const pathOf = (among: readonly number[]): string =>
    among.map((cell) => `M${pointList(cells[cell].map((node) => places[node]))}Z`).join('');
  return (
    <>
      <svg class="chart field" viewBox={viewBox} role="img" aria-label="Deflection contours">
        {bands.map((path, band) => (
          <path key={band} d={path} fill={DEPTHS[band]} stroke={DEPTHS[band]} stroke-width={0.4} />
        ))}
        {outline}
        <g transform={`translate(${pointList([place(governing)])})`} stroke-linecap="round">
          <path d="M-6,0h12M0,-6v12" stroke="#fff" stroke-width={4} />
          <path d="M-6,0h12M0,-6v12" stroke="#000" stroke-width={1.4} />
        </g>
        <g transform={toKey}>
          <ColourKey colours={DEPTHS} most={deepest} unit="mm" />
        </g>
      </svg>
      <svg class="chart field" viewBox={viewBox} role="img" aria-label="Cracked zones">
        {FACES.map(({ face, colour }) => (
          <path key={face} d={pathOf(cracked[face])} fill={colour} fill-opacity={0.65} />
        ))}
        {outline}
        <g transform={toKey}>
          {FACES.map(({ face, label, colour }, i) => (
            <g key={face} transform={`translate(${(i * KEY_WIDTH) / 2} 0)`}>
              <rect width={11} height={11} fill={colour} fill-opacity={0.65} />
              <text x={16} y={10}>
                {cracked[face].length > 0 ? label : `Not ${label.toLowerCase()}`}
              </text>
            </g>
          ))}
        </g>
      </svg>
    </>
  );
}
