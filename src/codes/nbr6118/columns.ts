// Columns: buckling length, design moments at three sections, and detailing. In SI.
import type { Step } from '../../model/calculation.js';
import { remembered } from '../../model/remembered.js';
import { findRoot } from '../../sections/root.js';
import type { BucklingRestraint, CompressedMember } from '../compressed-member.js';
import type { AxialLoad, BendingPlane, ColumnDetailing, CompressionRules, Station } from '../compression-rules.js';
import { grades, MM, MPA, NMM } from '../en1992/units.js';
import { lacking, withoutRules } from '../missing-rules.js';
import { holdingPitch } from './detailing.js';
import { fcdOf, fydOf, STEEL_MODULUS } from './materials.js';
import { accidentalEccentricity, CREEPING, STOCKY, secondOrderEccentricity } from './model-column.js';
import { cite, found, given, least, most, TITLE, unconfirmed } from './working.js';

const CLAUSE = cite('columns', 'Bortolin 1991, 3.5; Leite 1990, 9.1');

/** No end is quite fixed. */
const LEAST_FLEXIBILITY = 0.1;

/** Euler's length over l, of a column that sways on two springs: u = π − atan(k1 u) − atan(k2 u), with u = π l / le. */
function swayFactor([k1, k2]: BucklingRestraint['flexibility']): number {
  if (k1 === Infinity && k2 === Infinity) return Infinity;
  const turn = (k: number, u: number): number => Math.atan(Math.max(k, LEAST_FLEXIBILITY) * u);
  const excess = (u: number): number => u + turn(k1, u) + turn(k2, u) - Math.PI;
  return Math.PI / findRoot(excess, { guess: 1, step: 0.5, low: 1e-9, high: Math.PI, tolerance: 1e-9 });
}

/** A braced column buckles over its whole storey. The sources treat no other, so one that sways takes Euler's length. */
export const bucklingLength = remembered((held: BucklingRestraint): number => {
  if (held.effectiveLength !== undefined) return held.effectiveLength;
  const { clearLength, axisLength = clearLength, braced, flexibility, leaning = 0 } = held;
  return Math.max(axisLength, braced ? 0 : clearLength * swayFactor(flexibility)) * Math.sqrt(1 + leaning);
}, new WeakMap());

const relativeForce = ({ strengths, area }: CompressedMember, { axial }: AxialLoad): number =>
  -axial / (area * fcdOf(strengths.concrete));

function eccentricities(member: CompressedMember, load: AxialLoad, { restraint, depth, gyration }: BendingPlane) {
  if (load.axial >= 0) return { ea: 0, e2: 0 };
  const elasticStrain = fydOf(member.strengths.steel / MPA) / STEEL_MODULUS;
  const effectiveLength = restraint ? bucklingLength(restraint) : 0;
  const column = { effectiveLength, depth, gyration, nu: relativeForce(member, load), elasticStrain };
  return { ea: accidentalEccentricity(depth), e2: secondOrderEccentricity(column) };
}

/** Between the ends of a braced column with no load along it, 0.6 MA + 0.4 MB and at least 0.4 MA. */
function firstOrder({ moment: { bottom, top, peak }, restraint, part }: BendingPlane, station: Station): number {
  const [MA, MB] = Math.abs(top) >= Math.abs(bottom) ? [top, bottom] : [bottom, top];
  const isEndLoaded = restraint !== undefined && Math.abs(peak) <= 1.001 * Math.abs(MA);
  if (station === 'middle')
    return isEndLoaded && restraint.braced && MA !== 0 ? MA * Math.max(0.6 + (0.4 * MB) / MA, 0.4) : peak;
  const end = station === 'top' ? 1 : 0;
  return bottom + (top - bottom) * (part && isEndLoaded ? part[end] : end);
}

/** A braced column bows between its ends, and one that sways bends them. */
const bows = ({ restraint, part }: BendingPlane, station: Station): boolean =>
  station === 'middle' || !restraint?.braced || part !== undefined;

function momentSteps(...[member, load, plane, { station, leading }]: Parameters<CompressionRules['momentSteps']>) {
  const { restraint, depth, gyration } = plane;
  const [{ ea, e2 }, M1d] = [eccentricities(member, load, plane), Math.abs(firstOrder(plane, station))];
  const [accidental, second] = [leading ? ea : 0, bows(plane, station) ? e2 : 0];
  const le = restraint && bucklingLength(restraint);
  const how = restraint?.braced
    ? 'braced: between the axes of the floors'
    : "in sway: Euler's length on its end springs";
  const formula = 'le² (0.0035 + fyd / Es) / (10 max(1, ν + 0.5) h)';
  const steps: Step[] = [
    given('h', depth / MM, 'mm'),
    ...(le ? [given('le', le / MM, 'mm', restraint.effectiveLength ? 'given' : how)] : []),
    ...(le ? [found('λ', 'le / i', le / gyration, '', `second order counts above ${STOCKY}`)] : []),
    given('M1d', M1d / NMM, 'N·mm', station === 'middle' ? 'between the ends' : `at the ${station}`),
    ...(accidental ? [found('ea', 'max(20, h / 30)', ea / MM, 'mm', 'along one side at a time')] : []),
    ...(second ? [found('e2', formula, e2 / MM, 'mm')] : []),
  ];
  const added = [accidental && ' + Nd ea', second && ' + Nd e2'].filter(Boolean).join('');
  return [...steps, found('Md', `M1d${added}`, (M1d - load.axial * (accidental + second)) / NMM, 'N·mm')];
}

const [LEAST_STEEL, MOST_STEEL, THINNEST_BAR] = [0.008, 0.06, 0.01];
const [STEEL, TIES] = [cite('steel of columns', 'Bortolin 1991'), unconfirmed('bars and ties of columns')];

const thinnestTie = (barDiameter: number): number => Math.max(0.005, barDiameter / 4);
const tiePitch = (barDiameter: number, leastSide: number, fyk: number): number =>
  Math.min(0.3, leastSide, holdingPitch(barDiameter, fyk));

const columnDetailing = (fyk: number): ColumnDetailing => ({
  clause: cite('detailing of columns', 'partly unconfirmed'),
  limits({ member, diameters, ties, corners, crossTies, ...column }) {
    const steel = ['As', 'the area of the bars', member.steelArea] as const;
    const thinnest = Math.min(...diameters);
    const widest = tiePitch(thinnest, column.leastSide, grades(member.strengths).fyk);
    return [
      ...least(STEEL, steel, LEAST_STEEL * member.area, 'm²'),
      ...most(STEEL, steel, MOST_STEEL * member.area, 'm²'),
      ...least(TIES, ['eh', 'the gap between bars', column.closestGap], column.leastGap),
      ...least(TIES, ['Ømin', 'the thinnest bar', thinnest], THINNEST_BAR),
      ...(corners > 0
        ? least(TIES, ['nc', 'the number of corners with a bar', column.cornerBars], corners, '')
        : least(TIES, ['nb', 'the number of bars', diameters.length], 6, '')),
      ...least(TIES, ['Øt', 'the diameter of the ties', ties.diameter], thinnestTie(Math.max(...diameters))),
      ...most(TIES, ['s', 'the pitch of the ties', ties.spacing], widest),
      ...(crossTies?.needed
        ? least(TIES, ['nct', 'the number of cross ties', crossTies.given], crossTies.needed, '')
        : []),
    ];
  },
  thinnestBar: THINNEST_BAR,
  maximumSteelRatio: MOST_STEEL,
  // Twenty diameters of the thinnest tie.
  unheldDistance: 0.1,
  closeTies: { share: 1, lapsAbove: Infinity },
  freeCrank: 1 / 12,
  minimumSteel: ({ area }) => LEAST_STEEL * area,
  thinnestTie,
  tieSpacing: (barDiameter, leastSide) => tiePitch(barDiameter, leastSide, fyk),
});

function mechanism(held: BucklingRestraint, section?: Pick<BendingPlane, 'gyration'>) {
  const le = bucklingLength(held);
  if (le === Infinity)
    return { clause: CLAUSE, reason: 'It sways, and nothing found holds either end against turning.' };
  const lambda = section ? le / section.gyration : 0;
  if (lambda <= CREEPING) return undefined;
  const reason = `Its slenderness is ${Math.round(lambda)}. Above ${CREEPING} creep counts, and Loadpath has no rule for that from ${TITLE}.`;
  return { clause: CLAUSE, reason };
}

export const compressionRules = (fyk: number): CompressionRules => ({
  clause: () => CLAUSE,
  isolatedLength: bucklingLength,
  mechanism,
  designMoments(member, load, plane) {
    const { ea, e2 } = eccentricities(member, load, plane);
    const at = (station: Station) => {
      const second = e2 > 0 && bows(plane, station) ? -load.axial * e2 : 0;
      return { firstOrder: firstOrder(plane, station), leading: second - load.axial * ea, accompanying: second };
    };
    return { slender: e2 > 0, bottom: at('bottom'), middle: at('middle'), top: at('top') };
  },
  needsCurvature: false,
  bow: lacking(TITLE, "a section's own curvature"),
  curvatureLaw: lacking(TITLE, "a section's own curvature"),
  memberSteps: (member, load) => [
    given('Ac', member.area / MM ** 2, 'mm²'),
    given('As', member.steelArea / MM ** 2, 'mm²'),
    given('Nd', -load.axial, 'N', 'compression positive'),
    found('ν', 'Nd / (Ac fcd)', relativeForce(member, load), ''),
  ],
  momentSteps,
  bracing: withoutRules(TITLE).compression.bracing,
  membrane: lacking(TITLE, 'walls'),
  column: columnDetailing(fyk),
  wall: lacking(TITLE, 'walls'),
  plain: lacking(TITLE, 'walls'),
});
