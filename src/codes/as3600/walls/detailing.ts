// 11.7, as measures and their limits in SI.
import { australianExposure } from '../../../model/exposure.js';
import type { Settings } from '../../../model/settings.js';
import type { BeamLimit } from '../../beam-rules.js';
import { MM } from '../../en1992/units.js';
import type { DetailedWall, WallDetailing } from '../../wall-rules.js';
import { columnDetailing } from '../columns/detailing.js';
import { least, most } from '../limits.js';
import { cite } from '../working.js';

const [LEAST_VERTICAL, TIED] = [0.0015, 0.02];
/** 11.7.2, by the degree of control over cracking. */
const AGAINST_CRACKS = { minor: 0.0025, moderate: 0.0035, strong: 0.006 };
/** The least steel of a thicker wall is that of this one. */
const THICKEST_COUNTED = 500 * MM;
export const THICKEST_WITH_ONE_GRID = 200 * MM;

const widestPitch = (thickness: number): number => Math.min(2.5 * thickness, 350 * MM);
const closestGap = (diameter: number): number => 3 * diameter;

function limits(wall: DetailedWall, leastLevel: number): BeamLimit[] {
  const { thickness, vertical, horizontal, links, curtains = 2 } = wall;
  const counted = Math.min(thickness, THICKEST_COUNTED);
  const steel = ['As,v', 'the vertical steel', vertical.area] as const;
  const spacings = Object.entries({ vertical, horizontal }).flatMap(([name, { pitch, diameter, leastGap }]) => [
    ...least(
      '11.7.3',
      [`a${name[0]}`, `the gap between ${name} bars`, pitch - diameter],
      Math.max(leastGap, closestGap(diameter)),
    ),
    ...most('11.7.3', [`s${name[0]}`, `the pitch of the ${name} bars`, pitch], widestPitch(thickness)),
  ]);
  const unheld = ['As,v,free', 'the vertical steel with no links', links ? undefined : vertical.area] as const;
  const linkPitch = [
    'sw',
    'the pitch of the links',
    vertical.area > TIED * thickness ? links?.pitch : undefined,
  ] as const;
  const single = ['tw', 'the thickness with one central mesh', curtains === 1 ? thickness : undefined] as const;
  return [
    ...spacings,
    ...least('11.7.1(a)', steel, LEAST_VERTICAL * counted, 'm²/m'),
    ...most('10.7.1(b)', steel, columnDetailing.maximumSteelRatio * thickness, 'm²/m'),
    ...least('11.7.2', ['As,h', 'the horizontal steel', horizontal.area], leastLevel * counted, 'm²/m'),
    ...most('11.7.3(a)', single, THICKEST_WITH_ONE_GRID),
    ...most('11.7.4(b)', unheld, TIED * thickness, 'm²/m'),
    ...most('10.7.4.3(b)', linkPitch, columnDetailing.tieSpacing(vertical.diameter, thickness)),
  ];
}

/** Every wall is taken as restrained against shrinking along its length. */
export function wallDetailing({ concrete }: Settings): WallDetailing {
  const isMild = australianExposure(concrete.exposure).startsWith('A');
  const leastLevel = AGAINST_CRACKS[isMild ? concrete.crackControl : 'strong'];
  return {
    clause: cite('11.7'),
    limits: (wall) => limits(wall, leastLevel),
    minimumVerticalRatio: LEAST_VERTICAL,
    maximumSteelRatio: columnDetailing.maximumSteelRatio,
    tiedRatio: TIED,
    tellsPlaces: false,
    minimumHorizontalRatio: () => leastLevel,
    barSpacing: (thickness) => ({ vertical: widestPitch(thickness), horizontal: widestPitch(thickness) }),
    closestGap,
  };
}
