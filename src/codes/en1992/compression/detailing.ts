// 9.5 and 9.6.
import type { BeamLimit } from '../../beam-rules.js';
import type { ColumnDetailing, DetailedColumn } from '../../compression-rules.js';
import type { DetailedWall, WallDetailing } from '../../wall-rules.js';
import type { Annex } from '../annex.js';
import { least, most } from '../beam-detailing.js';
import { designYield, meanTensileStrength } from '../materials.js';
import { MM, MPA } from '../units.js';
import { cite } from '../working.js';

const FEWEST_ROUND = 4;

function columnLimits(column: DetailedColumn, rules: ColumnDetailing): BeamLimit[] {
  const { member, diameters, ties, corners, crossTies } = column;
  const [thinnest, thickest] = [Math.min(...diameters), Math.max(...diameters)];
  const steel = ['As', 'the area of the bars', member.steelArea] as const;
  const dense = { strengths: member.strengths, steelRatio: member.steelArea / member.area };
  return [
    ...least('8.2(2)', ['a', 'the gap between bars', column.closestGap], column.leastGap),
    ...least('9.5.2(1)', ['Ømin', 'the thinnest bar', thinnest], rules.thinnestBar),
    ...least('9.5.2(2)', steel, rules.minimumSteel(member, column.axial), 'm²'),
    ...most('9.5.2(3)', steel, rules.maximumSteelRatio * member.area, 'm²'),
    ...(corners > 0
      ? least('9.5.2(4)', ['nc', 'the number of corners with a bar', column.cornerBars], corners, '')
      : least('9.5.2(4)', ['nb', 'the number of bars', diameters.length], FEWEST_ROUND, '')),
    ...least('9.5.3(1)', ['Øw', 'the diameter of the ties', ties.diameter], rules.thinnestTie(thickest)),
    ...most(
      '9.5.3(3)',
      ['s', 'the pitch of the ties', ties.spacing],
      rules.tieSpacing(thinnest, column.leastSide, dense),
    ),
    ...(crossTies?.needed
      ? least('9.5.3(6)', ['nct', 'the number of cross ties', crossTies.given], crossTies.needed, '')
      : []),
  ];
}

function wallLimits(wall: DetailedWall, rules: WallDetailing, column: ColumnDetailing): BeamLimit[] {
  const { thickness, strengths, vertical, horizontal, links } = wall;
  const steel = ['As,v', 'the vertical steel', vertical.area] as const;
  const widest = rules.barSpacing(thickness);
  const ratio = vertical.area / thickness;
  const leastLevel = rules.minimumHorizontalRatio(ratio, strengths, wall.place) * thickness;
  const linkPitch = ['sw', 'the pitch of the links', links?.pitch] as const;
  return [
    ...least('8.2(2)', ['av', 'the gap between vertical bars', vertical.pitch - vertical.diameter], vertical.leastGap),
    ...least(
      '8.2(2)',
      ['ah', 'the gap between horizontal bars', horizontal.pitch - horizontal.diameter],
      horizontal.leastGap,
    ),
    ...least('9.6.2(1)', steel, rules.minimumVerticalRatio * thickness, 'm²/m'),
    ...most('9.6.2(1)', steel, rules.maximumSteelRatio * thickness, 'm²/m'),
    ...most('9.6.2(3)', ['sv', 'the pitch of the vertical bars', vertical.pitch], widest.vertical),
    ...least('9.6.3(1)', ['As,h', 'the horizontal steel', horizontal.area], leastLevel, 'm²/m'),
    ...most('9.6.3(2)', ['sh', 'the pitch of the horizontal bars', horizontal.pitch], widest.horizontal),
    ...(links
      ? []
      : most(
          '9.6.4(1)',
          ['As,v,free', 'the vertical steel with no links', vertical.area],
          rules.tiedRatio * thickness,
          'm²/m',
        )),
    ...(ratio > rules.tiedRatio ? most('9.6.4(1)', linkPitch, column.tieSpacing(vertical.diameter, thickness)) : []),
  ];
}

export function columnDetailing(annex: Annex): ColumnDetailing {
  const { thinnestBar, minimumSteel, maximumSteel, tieSpacing, denseTieFactor } = annex.compression.column;
  return {
    clause: cite('9.5'),
    limits: (column) => columnLimits(column, columnDetailing(annex)),
    thinnestBar: thinnestBar * MM,
    maximumSteelRatio: maximumSteel,
    unheldDistance: 150 * MM,
    closeTies: { share: 0.6, lapsAbove: 14 * MM },
    freeCrank: 1 / 12,
    minimumSteel({ strengths, area }, axial) {
      const fyd = designYield(strengths.steel / MPA, annex) * MPA;
      return Math.max((minimumSteel[0] * -axial) / fyd, minimumSteel[1] * area);
    },
    thinnestTie: (barDiameter) => Math.max(6 * MM, barDiameter / 4),
    tieSpacing(barDiameter, leastSide, column) {
      const isDense = column && (column.strengths.concrete >= 55 * MPA || column.steelRatio > 0.04);
      return (isDense ? denseTieFactor : 1) * Math.min(tieSpacing[0] * barDiameter, leastSide, tieSpacing[1] * MM);
    },
  };
}

/** `fFtuEf` is the residual strength of any fibres, MPa. They spare no vertical bars, since those cross the casting joints. */
export function wallDetailing(annex: Annex, fFtuEf = 0): WallDetailing {
  const { verticalSteel, horizontalSteel, horizontalByStrength } = annex.compression.wall;
  return {
    clause: cite('9.6'),
    limits: (wall) => wallLimits(wall, wallDetailing(annex, fFtuEf), columnDetailing(annex)),
    minimumVerticalRatio: verticalSteel[0],
    maximumSteelRatio: verticalSteel[1],
    tiedRatio: 0.02,
    tellsPlaces: horizontalByStrength.inner !== horizontalByStrength.outer,
    minimumHorizontalRatio(verticalRatio, strengths, place = 'outer') {
      const cracking = strengths ? (meanTensileStrength(strengths.concrete / MPA) * MPA) / strengths.steel : 0;
      const plain = Math.max(
        horizontalSteel[0] * verticalRatio,
        horizontalSteel[1],
        horizontalByStrength[place] * cracking,
      );
      if (!strengths || fFtuEf === 0) return plain;
      // NB38 4.5.
      const residual = (fFtuEf * MPA) / strengths.steel;
      const eased = place === 'outer' ? 0.6 * (cracking - residual) : 0.3 * (cracking - 1.7 * residual);
      return Math.min(plain, Math.max(eased, plain / 2));
    },
    barSpacing: (thickness) => ({ vertical: Math.min(3 * thickness, 400 * MM), horizontal: 400 * MM }),
  };
}
