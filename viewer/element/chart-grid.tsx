import type { JSX } from 'preact';
import type { Axis } from './axis.js';

export const [WIDTH, HEIGHT] = [380, 250];
export const [LEFT, RIGHT, TOP, BOTTOM] = [48, WIDTH - 14, 24, HEIGHT - 36];

interface Grid {
  readonly across: Axis;
  readonly up: Axis;
  readonly titles: { readonly across: string; readonly up: string };
  readonly figure: (tick: number) => string;
}

export function ChartGrid({ across, up, titles, figure }: Grid): JSX.Element {
  return (
    <>
      {across.ticks.map((tick) => (
        <g key={tick} transform={`translate(${across.at(tick)} 0)`}>
          <path class={tick === 0 ? 'axis' : 'grid'} d={`M0,${TOP}V${BOTTOM}`} />
          <text y={BOTTOM + 15} text-anchor="middle">
            {figure(tick)}
          </text>
        </g>
      ))}
      {up.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${up.at(tick)})`}>
          <path class={tick === 0 ? 'axis' : 'grid'} d={`M${LEFT},0H${RIGHT}`} />
          <text x={LEFT - 6} y={4} text-anchor="end">
            {figure(tick)}
          </text>
        </g>
      ))}
      <text y={12}>{titles.up}</text>
      <text x={RIGHT} y={HEIGHT - 4} text-anchor="end">
        {titles.across}
      </text>
    </>
  );
}
