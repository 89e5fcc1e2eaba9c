import type { JSX } from 'preact';
import type { AxialMoment, InteractionDrawing } from '../../src/model/drawing.js';
import { formatNumber } from '../../src/reports/format.js';
import { axisOver, pointList } from './axis.js';
import { BOTTOM, ChartGrid, HEIGHT, LEFT, RIGHT, TOP, WIDTH } from './chart-grid.js';

const TITLES = { across: 'M, kNm', up: 'N, kN (compression upwards)' };

const kilo = (value: number): string => formatNumber(value / 1000);
const forcesText = ({ axial, moment }: AxialMoment): string => `N = ${kilo(axial)} kN, M = ${kilo(moment)} kNm`;

/** The N-M curve, with a point for each combination. A point outside the curve is not carried. */
export function InteractionChart({ drawing: { title, curve, points } }: { drawing: InteractionDrawing }): JSX.Element {
  const all = [...curve, ...points];
  const across = axisOver(
    all.map(({ moment }) => moment),
    LEFT,
    RIGHT,
  );
  const up = axisOver(
    all.map(({ axial }) => axial),
    BOTTOM,
    TOP,
  );
  const governing = points.find(({ governs }) => governs);
  return (
    <>
      <svg class="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`N-M curve: ${title}`}>
        <ChartGrid across={across} up={up} titles={TITLES} figure={kilo} />
        <polygon class="area" points={pointList(curve.map(({ moment, axial }) => [across.at(moment), up.at(axial)]))} />
        {points
          .toSorted((a, b) => Number(a.governs) - Number(b.governs))
          .map((point, i) => (
            <circle
              key={i}
              class={point.governs ? 'governs' : 'acting'}
              cx={across.at(point.moment)}
              cy={up.at(point.axial)}
              r={point.governs ? 5 : 3}
            >
              <title>{`${point.label}: ${forcesText(point)}`}</title>
            </circle>
          ))}
      </svg>
      {governing && (
        <p>
          ● {governing.label} governs: {forcesText(governing)}
        </p>
      )}
    </>
  );
}
