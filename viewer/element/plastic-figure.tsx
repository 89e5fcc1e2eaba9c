import type { JSX } from 'preact';
import { groupBy } from '../../src/geometry/groups.js';
import { boundsOf, signedArea } from '../../src/geometry/polygon.js';
import { addScaled2, type Vec2 } from '../../src/geometry/vector.js';
import type { PlasticDrawing } from '../../src/model/drawing.js';
import { placer, pointList } from './axis.js';
import { bandOf, borders } from './bands.js';
import { ColourKey, DEPTHS, KEY_WIDTH } from './colour-key.js';

type Cell = PlasticDrawing['cells'][number];
type Place = (point: Vec2) => Vec2;

const [WIDTH, MOST_WIDE, MOST_HIGH] = [380, 330, 300];
/** How far the fastest point is drawn from its place, which is also the margin. */
const MOVED = 22;
const FILLS = { rigid: '#e7e9ec', steel: '#fdb863', crushing: '#8073ac' };
const YIELDED = '#d7191c';
const STROKES = {
  support: { stroke: '#555', 'stroke-width': 3.5 },
  bar: { stroke: '#1a7f37', 'stroke-width': 1.4 },
  joint: { stroke: '#222', 'stroke-width': 1.4 },
};

const pairs = (values: readonly number[]): Vec2[] =>
  values.flatMap((x, i) => (i % 2 ? [] : [[x, values[i + 1]] as const]));
const pathOf = (rings: readonly (readonly Vec2[])[]): string => rings.map((ring) => `M${pointList(ring)}Z`).join('');

function Lines({
  lines,
  place,
  only,
}: {
  lines: PlasticDrawing['lines'];
  place: Place;
  only?: 'support';
}): JSX.Element {
  const shown = lines.filter(({ kind }) => !only || kind === only);
  return (
    <g fill="none">
      {[...groupBy(shown, ({ kind, yields }) => `${kind} ${yields}`)].map(([key, own]) => (
        <path
          key={key}
          d={own.map(({ ends }) => `M${pointList(pairs(ends).map(place))}`).join('')}
          {...STROKES[own[0].kind]}
          {...(own[0].yields && { stroke: YIELDED })}
          stroke-dasharray={own[0].kind === 'bar' ? '4 2' : undefined}
        />
      ))}
    </g>
  );
}

/** A stroke along a principal stress, the longer the greater it is. */
function tick({ corners, angle }: Cell, share: number, turn: number, place: Place): string {
  const [a, b, c] = pairs(corners).map(place);
  const half = 0.6 * Math.sqrt(Math.abs(signedArea([a, b, c])) * share);
  const middle: Vec2 = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
  const way: Vec2 = [Math.cos(angle + turn), -Math.sin(angle + turn)];
  return share > 0.005 ? `M${pointList([addScaled2(middle, way, -half), addScaled2(middle, way, half)])}` : '';
}

function outlineOf(rings: readonly (readonly Vec2[])[]): string {
  const places = rings.flat();
  const numbers = new Map(places.map((point, i) => [point.join(), i]));
  const turned = rings.map((ring) => (signedArea(ring) > 0 ? ring : ring.toReversed()));
  return borders(
    turned.map((ring) => ring.map((point) => numbers.get(point.join()) ?? 0)),
    places,
  );
}

function Key({ entries }: { entries: readonly (readonly [string, string])[] }): JSX.Element {
  return (
    <>
      {entries.map(([label, colour], i) => (
        <g key={label} transform={`translate(${(i * KEY_WIDTH) / entries.length} 0)`}>
          <rect width={11} height={11} fill={colour} />
          <text x={16} y={10}>
            {label}
          </text>
        </g>
      ))}
    </>
  );
}

/** A wall twice, to one scale: its principal stresses, and how it collapses. */
export function PlasticFigure({ drawing: { cells, lines } }: { drawing: PlasticDrawing }): JSX.Element {
  const { min, max } = boundsOf(
    [...cells.map(({ corners }) => corners), ...lines.map(({ ends }) => ends)].flatMap(pairs),
  );
  const scale = Math.min(MOST_WIDE / (max[0] - min[0]), MOST_HIGH / (max[1] - min[1]));
  const place = placer({ min, max }, scale, WIDTH, MOVED);
  const ringOf = ({ corners }: Cell): Vec2[] => pairs(corners).map(place);
  const greatest = cells.reduce((most, { stresses }) => Math.max(most, stresses[0], -stresses[1]), 1e-3);
  const bands = { least: 0, width: greatest / DEPTHS.length, count: DEPTHS.length };
  const movedRing = (cell: Cell): Vec2[] =>
    pairs(cell.moves ?? []).map(([x, y], i) => addScaled2(ringOf(cell)[i], [x, -y], MOVED));
  const outline = outlineOf(cells.map(ringOf));
  const key = 2 * MOVED + scale * (max[1] - min[1]);
  const [viewBox, toKey] = [`0 0 ${WIDTH} ${key + 46}`, `translate(${(WIDTH - KEY_WIDTH) / 2} ${key})`];
  return (
    <>
      <svg class="chart field" viewBox={viewBox} role="img" aria-label="Principal stresses">
        {[...groupBy(cells, ({ stresses }) => bandOf(bands, -stresses[1]))].map(([band, own]) => (
          <path key={band} d={pathOf(own.map(ringOf))} fill={DEPTHS[band]} stroke={DEPTHS[band]} stroke-width={0.4} />
        ))}
        <g fill="none" stroke-width={0.7}>
          <path stroke="#111" d={cells.map((cell) => tick(cell, -cell.stresses[1] / greatest, 0, place)).join('')} />
          <path
            stroke={YIELDED}
            d={cells.map((cell) => tick(cell, cell.stresses[0] / greatest, Math.PI / 2, place)).join('')}
          />
        </g>
        <path class="border" d={outline} />
        <Lines lines={lines} place={place} />
        <g transform={toKey}>
          <ColourKey colours={DEPTHS} most={greatest} unit="MPa" />
          <text x={KEY_WIDTH / 2} y={39} text-anchor="middle">
            Compression. Joints and bars that yield are red.
          </text>
        </g>
      </svg>
      {cells.some(({ moves }) => moves) && (
        <svg class="chart field" viewBox={viewBox} role="img" aria-label="Collapse mode">
          <path class="border" d={outline} stroke-dasharray="3 3" />
          {[...groupBy(cells, ({ yields }) => yields ?? ('rigid' as const))].map(([kind, own]) => (
            <path
              key={kind}
              d={pathOf(own.map(movedRing))}
              fill={FILLS[kind]}
              fill-opacity={0.85}
              stroke="#777"
              stroke-width={0.25}
            />
          ))}
          <Lines lines={lines} place={place} only="support" />
          <g transform={toKey}>
            <Key
              entries={[
                ['No yield', FILLS.rigid],
                ['Steel yields', FILLS.steel],
                ['Crushed', FILLS.crushing],
              ]}
            />
          </g>
        </svg>
      )}
    </>
  );
}
