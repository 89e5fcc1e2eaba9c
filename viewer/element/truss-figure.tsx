import type { JSX } from 'preact';
import { boundsOf, ringsOf } from '../../src/geometry/polygon.js';
import { addScaled2, distance2, lerp2, unit2, type Vec2 } from '../../src/geometry/vector.js';
import type { TrussDrawing } from '../../src/model/drawing.js';
import { placer, pointList } from './axis.js';

const [WIDTH, MOST_HIGH, MARGIN] = [380, 240, 36];
const [ARROW, BARB] = [24, 5];
/** A shorter member has no room for its force. */
const LABELLED = 34;

const kilonewtons = (force: number): string => String(Math.round(Math.abs(force) / 1e3));

function Arrow({ tip, force }: { tip: Vec2; force: Vec2 }): JSX.Element {
  const way = unit2([force[0], -force[1]]);
  const [point, back, tail] = [4, 4 + BARB * 1.6, ARROW].map((by) => addScaled2(tip, way, -by));
  const [left, right] = [BARB / 2, -BARB / 2].map((by) => addScaled2(back, [way[1], -way[0]], by));
  const [x, y] = addScaled2(tail, way, -7);
  return (
    <g class="applied">
      <path d={`M${pointList([tail, point])}M${pointList([left, point, right])}`} />
      <text x={x} y={y + 3} text-anchor="middle">
        {kilonewtons(Math.hypot(...force))}
      </text>
    </g>
  );
}

/** To scale. The more a member carries, the thicker its line. */
export function TrussFigure({ drawing }: { drawing: TrussDrawing }): JSX.Element {
  const { title, concrete, members, arrows } = drawing;
  const rings = concrete.flatMap(ringsOf);
  const joints = members.flatMap(({ from, to }) => [from, to]);
  const { min, max } = boundsOf([...rings.flat(), ...joints]);
  const [width, height] = [max[0] - min[0], max[1] - min[1]];
  const scale = Math.min((WIDTH - 2 * MARGIN) / width, MOST_HIGH / height);
  const place = placer({ min, max }, scale, WIDTH, MARGIN);
  const greatest = Math.max(...members.map(({ force }) => Math.abs(force)));
  const lines = members.map(({ from, to, force }) => ({ ends: [place(from), place(to)] as const, force }));
  return (
    <svg
      class="chart truss"
      viewBox={`0 0 ${WIDTH} ${scale * height + 2 * MARGIN}`}
      role="img"
      aria-label={`Struts and ties: ${title}`}
    >
      <path class="concrete" d={rings.map((ring) => `M${pointList(ring.map(place))}Z`).join('')} />
      {lines.map(({ ends, force }, i) => (
        <path
          key={i}
          class={force > 0 ? 'tie' : 'strut'}
          d={`M${pointList(ends)}`}
          stroke-width={1 + (2.5 * Math.abs(force)) / greatest}
        />
      ))}
      {joints.map(place).map(([x, y], i) => (
        <circle key={i} class="rebar" cx={x} cy={y} r={2.5} />
      ))}
      {arrows.map(({ at, force }, i) => (
        <Arrow key={i} tip={place(at)} force={force} />
      ))}
      {lines
        .filter(({ ends }) => distance2(...ends) > LABELLED)
        .map(({ ends, force }) => ({ at: lerp2(...ends, ends[0][0] === ends[1][0] ? 0.7 : 0.5), force }))
        .map(({ at: [x, y], force }, i) => (
          <text key={i} class="carried" x={x} y={y - 5} text-anchor="middle">
            {kilonewtons(force)}
          </text>
        ))}
    </svg>
  );
}
