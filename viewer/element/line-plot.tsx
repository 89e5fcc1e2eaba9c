import type { JSX } from 'preact';
import { extentOf } from '../../src/geometry/intervals.js';
import type { Vec2 } from '../../src/geometry/vector.js';
import type { CalculatorChart } from '../../src/model/calculated.js';
import { formatNumber } from '../../src/reports/format.js';
import { type Axis, axisOver, pointList } from './axis.js';
import { BOTTOM, ChartGrid, HEIGHT, LEFT, RIGHT, TOP, WIDTH } from './chart-grid.js';

/** Lines differ by their dashes, so that they can be told apart without colour. */
export const DASHES = ['none', '6 4', '2 3', '9 3 2 3'];
const MOST_DECADES = 6;

function logAxisOver(values: readonly number[]): Axis {
  const [low, high] = extentOf(values.map(Math.log10));
  const stride = Math.ceil((high - low || 1) / MOST_DECADES);
  const first = Math.ceil(low / stride);
  return {
    at: (value) => LEFT + ((Math.log10(value) - low) / (high - low || 1)) * (RIGHT - LEFT),
    ticks: Array.from({ length: Math.floor(high / stride) - first + 1 }, (_, i) => 10 ** ((first + i) * stride)),
  };
}

export function LinePlot({ chart }: { readonly chart: CalculatorChart }): JSX.Element {
  const { title, lines, marks = [] } = chart;
  const all = [...lines.flatMap(({ points }) => points), ...marks];
  const [xs, ys] = [all.map(([x]) => x), all.map(([, y]) => y)];
  const across = chart.logarithmic ? logAxisOver(xs) : axisOver(xs, LEFT, RIGHT);
  const up = axisOver(ys, BOTTOM, TOP);
  const placed = ([x, y]: Vec2): Vec2 => [across.at(x), up.at(y)];
  return (
    <svg class="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={title}>
      <ChartGrid across={across} up={up} titles={chart} figure={formatNumber} />
      {lines.map(({ label, points }, i) => (
        <polyline
          key={label}
          class="run"
          stroke-width={i === 0 ? 2 : 1.3}
          stroke-dasharray={DASHES[i % DASHES.length]}
          points={pointList(points.map(placed))}
        />
      ))}
      {marks.map((mark, i) => (
        <circle key={i} class="governs" cx={placed(mark)[0]} cy={placed(mark)[1]} r={4}>
          <title>{mark.map((value) => formatNumber(value)).join(', ')}</title>
        </circle>
      ))}
    </svg>
  );
}
