import type { JSX } from 'preact';
import { formatNumber } from '../../src/reports/format.js';

export const KEY_WIDTH = 270;
export const DEPTHS = ['#f7fbff', '#deebf7', '#c6dbef', '#9ecae1', '#6baed6', '#4292c6', '#2171b5', '#084594'];

interface Key {
  readonly colours: readonly string[];
  readonly least?: number;
  readonly most: number;
  readonly unit: string;
}

/** A row of colours, with the values at its ends and its middle. */
export function ColourKey({ colours, least = 0, most, unit }: Key): JSX.Element {
  return (
    <>
      {colours.map((colour, band) => (
        <rect
          key={colour}
          x={(band * KEY_WIDTH) / colours.length}
          width={KEY_WIDTH / colours.length}
          height={9}
          fill={colour}
        />
      ))}
      {[0, 0.5, 1].map((share) => (
        <text key={share} x={share * KEY_WIDTH} y={23} text-anchor="middle">
          {formatNumber(least + share * (most - least))} {unit}
        </text>
      ))}
    </>
  );
}
