// Checks a member with its strands, or finds those that it needs.
import { lengthOf, middleOf } from '../../geometry/intervals.js';
import { rectangle } from '../../geometry/polygon.js';
import { capitalised } from '../../model/capitalised.js';
import { notChecked } from '../../model/check.js';
import type { SectionDrawing } from '../../model/drawing.js';
import type { Reinforcement } from '../../model/results.js';
import { describeStrands, type StrandRow } from '../../model/strands.js';
import type { Departures } from '../as-built.js';
import { barArea, STEEL_DENSITY, spacingLabel } from '../bars.js';
import type { DesignContext } from '../context.js';
import { alreadyDrawn } from '../drawings.js';
import { tieStress } from '../factored.js';
import type { Strand } from '../member-bars.js';
import type { MemberDesign } from '../member-design.js';
import { type Checked, checkPrestressed } from './check-prestressed.js';
import { chooseStrands } from './choose-strands.js';
import { placeRows, rowsOf } from './layout.js';
import { castingOf, prestressed } from './losses.js';
import { profileOf } from './profile.js';
import type { Making, PrestressedDemand } from './types.js';

/** Of the strength class. */
const USUAL_TRANSFER_SHARE = 0.7;

/** The code's usual strand, let down gradually after a day on the bed. */
export const usualMaking = ({ code, strengths }: DesignContext, transferStrength?: number): Making => ({
  steel: code.prestress.usualSteel(),
  transferStrength: transferStrength ?? USUAL_TRANSFER_SHARE * strengths.concrete,
  hoursInBed: 24,
  suddenRelease: false,
  proven: false,
});

/** Rows are spread over the webs; strands keep their own places. */
export type GivenStrands = { readonly origin: 'settings' | 'model' } & (
  | { readonly rows: readonly StrandRow[] }
  | { readonly strands: readonly Strand[] }
);

interface PrestressedDesign extends MemberDesign {
  /** Absent where there are no strands to check. */
  readonly checked?: Checked;
}

export function strandsLabel({ member: { rows, profile } }: Checked): string {
  return describeStrands(
    rows.map((row) => ({ ...row, count: row.strands.length, height: row.level - profile.bottom })),
  );
}

export const linksLabel = ({ linked: { links } }: Checked): string | null =>
  links && `${spacingLabel(links.diameter, links.spacing)} links${links.legs === 2 ? '' : `, legs: ${links.legs}`}`;

/** m² of bars that carry the upper half of the pull from torsion. */
export const torsionBars = ({ linked, member }: Checked): number => linked.pull / 2 / tieStress(member.context.laws);

/** m² of bars that are anchored at each end, for the chord of the truss. */
export const endBars = ({ endPull, member }: Checked): number => endPull / tieStress(member.context.laws);

function reinforcementOf(checked: Checked, origin: Reinforcement['origin']): Reinforcement {
  const { rows, profile, demand, making } = checked.member;
  const { links } = checked.linked;
  const bars = torsionBars(checked);
  const linkLength = links ? links.legs * profile.height + (links.legs > 1 ? 2 * profile.webWidth : 0) : 0;
  const linkArea = links ? (linkLength * barArea(links.diameter)) / links.spacing : 0;
  const area = rows.reduce((sum, row) => sum + row.area, linkArea + bars);
  const needed = origin === 'designed' || making.links ? '' : 'needs ';
  const summary = [
    `strands ${strandsLabel(checked)}`,
    ...(links ? [`${needed}${linksLabel(checked)}`] : []),
    ...(bars > 0 ? [`needs ${Math.ceil(bars * 1e6)} mm² of top bars for torsion`] : []),
    ...(checked.endPull > 0 ? [`needs ${Math.ceil(endBars(checked) * 1e6)} mm² of bars anchored at each end`] : []),
  ].join('; ');
  return { origin, summary, mass: area * demand.length * STEEL_DENSITY, ratio: area / profile.area };
}

function drawingOf({ member, linked: { links } }: Checked, summary: string): SectionDrawing {
  const { profile, rows, context } = member;
  const runs = (links ? profile.webs : []).map((web) => {
    const { diameter = 0, legs = 0 } = links ?? {};
    const inset = 2 * context.cover(diameter) + diameter;
    const width = legs > profile.webs.length ? lengthOf(web) - inset : 0;
    const centre = [middleOf(web), (profile.bottom + profile.top) / 2] as const;
    return { path: rectangle(width, profile.height - inset, centre).outline, closed: true, diameter };
  });
  return {
    type: 'section',
    title: 'At midspan',
    caption: `${capitalised(summary)}.`,
    concrete: profile.polygon,
    bars: rows.flatMap(({ strands }) => strands.map(({ at, diameter }) => ({ at, diameter }))),
    runs,
  };
}

export interface MemberOptions {
  readonly given?: GivenStrands;
  /** With these, the strands that it has or needs as drawn are checked in the member as it was built. */
  readonly departures?: Departures;
}

interface PrestressOptions extends Pick<MemberOptions, 'given'> {
  /** What designed strands should meet besides the checks, if any can. */
  readonly isSettled?: (checked: Checked) => boolean;
}

export function designPrestressed(
  demand: PrestressedDemand,
  context: DesignContext,
  making: Making,
  { given, isSettled = () => true }: PrestressOptions = {},
): PrestressedDesign {
  const unchecked = (reason: string): PrestressedDesign => ({
    checks: [notChecked('bending', context.code.bending.clause, reason)],
    reinforcement: null,
  });
  if (context.outOfScope) return unchecked(context.outOfScope);
  const casting = castingOf({ profile: profileOf(demand.section), form: demand.form, context }, demand, making);
  const designOf = (checked: Checked, origin: Reinforcement['origin']): PrestressedDesign => {
    const reinforcement = reinforcementOf(checked, origin);
    const drawings = alreadyDrawn([drawingOf(checked, reinforcement.summary)]);
    return { checks: checked.checks, reinforcement, drawings, checked };
  };
  if (given) {
    const strands = 'rows' in given ? placeRows(casting, given.rows) : given.strands;
    if (!strands?.length) return unchecked('The given strands do not fit its section.');
    return designOf(checkPrestressed(prestressed(casting, rowsOf(strands))), given.origin);
  }
  const found = chooseStrands(casting, isSettled);
  if (!found) return unchecked('Its section has no room for strands with their cover.');
  return { ...designOf(found.chosen, 'designed'), sizeCheck: found.sizeCheck };
}
