// What a run says of its steel besides the checks: each element's summary and lightest section, and what was assumed.
import { holdsSteelAnnex, steelAnnex } from '../codes/en1993/annexes.js';
import { worstPart } from '../design/drawings.js';
import type { MemberDesign } from '../design/member-design.js';
import { lightestFor, SEAT_ASSUMED } from '../design/steel/design-steel.js';
import { massOf, seriesOf } from '../design/steel/lightest.js';
import { EDITIONS, standingIn } from '../model/design-codes.js';
import type { Assumption } from '../model/notes.js';
import type { Choices } from '../model/overrides.js';
import type { ElementResult } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import { settingAssumptions } from '../model/settings-file.js';
import type { SizeEstimate } from '../model/sizing.js';
import type { SideRestraint } from '../model/steel.js';

type SteelResult = Pick<ElementResult, 'size' | 'steel' | 'sizeEstimate'>;

/** `designs` are those of one element's pieces. */
export function steelResult(
  designs: readonly MemberDesign[],
  fails: boolean,
  { maxDepth }: Choices = {},
): SteelResult | undefined {
  const pieces = designs.flatMap(({ steel }) => steel ?? []);
  const worst = worstPart(designs, ({ steel, checks }) => (steel ? checks : []))?.steel;
  if (!worst) return undefined;
  const { summary, profile } = worst;
  const lightest = lightestFor([worst, ...pieces.filter((piece) => piece !== worst)], 1, { deepest: maxDepth });
  const series = profile && seriesOf(profile);
  const estimate = (): SizeEstimate => {
    if (!series)
      return {
        outcome: 'not-estimated',
        sentence: 'No section is estimated, since no series of the catalogue has its shape.',
      };
    if (!lightest)
      return { outcome: 'none', sentence: `Estimate under today's forces: no section of the series ${series} passes.` };
    const { name, h, b } = lightest.profile;
    const use = (Math.ceil(100 * lightest.utilization) / 100).toFixed(2);
    const sentence = `Estimate under today's forces: ${name}, of ${massOf(lightest.profile).toFixed(1)} kg/m, passes at ${use}, in place of ${summary.profile}.`;
    return { outcome: 'passes', sentence, size: name, dimensions: [b, h], sizeUtilization: lightest.utilization };
  };
  const criticalTemperature = Math.min(...pieces.map((piece) => piece.summary.criticalTemperature));
  const size = profile ? summary.profile : null;
  return {
    size,
    steel: { ...summary, criticalTemperature, ...(lightest && { lightest: lightest.profile.name }) },
    ...(fails && { sizeEstimate: estimate() }),
  };
}

const RESTRAINTS: Readonly<Record<Exclude<SideRestraint, 'given'>, readonly [value: string, why: string]>> = {
  slab: [
    'the top flange is held by its slab, and the bottom one only at supports and cross beams',
    'a slab lies on it; it gives no strength, and is taken as already cast',
  ],
  members: [
    'each member that meets it from the side holds it, at the level where they meet',
    'each leads to a slab, a wall or bracing, or an override anchors it; their strength as restraints is not checked',
  ],
  none: ['none between its supports', 'nothing that is anchored meets it there; sheeting and decks are not counted'],
  'tension-only': [
    'none: it acts in tension only, and takes the load of its pair',
    'it is a slender rod or flat with an opposite one',
  ],
};

export const steelTitle = (settings: Settings): string => `steel to ${standingIn('EN 1993-1-1:2005', settings)}`;

export function steelAssumptions(elements: readonly ElementResult[], settings: Settings): Assumption[] {
  const checked = elements.filter(({ steel }) => steel);
  const listed = (what: string, value: string, why: string, among = checked): Assumption[] =>
    among.length > 0 ? [{ what, value, why, elements: among.map(({ id }) => id) }] : [];
  const annex = steelAnnex(settings.annex);
  const isForeign = settings.code !== 'en1992';
  const why = isForeign
    ? `no steel standard that goes with ${EDITIONS[settings.code].title} is held, so Eurocode resistances meet this run's load combinations, which they are not calibrated for`
    : holdsSteelAnnex(settings.annex) && !settings.ownAnnex
      ? 'they go with the code and the annex of the concrete'
      : "the annex's own values for steel are not held";
  const fromModel = checked.filter(({ steel }) => steel?.restraint !== 'given' && steel?.restraint !== 'tension-only');
  return [
    ...listed(
      'rules for steel',
      `EN 1993-1-1:2005, 1-2 and 1-5 with the ${annex.title}: γM0 ${annex.gammaM0}, γM1 ${annex.gammaM1}`,
      why,
    ),
    ...listed(
      'buckling lengths of steel',
      'from one restraint to the next, at least twice an overhang, and that of the sway where no lean is applied or a storey is very soft',
      'they are read from the model; each element lists its own, and overrides can give others',
      fromModel,
    ),
    ...listed(
      'ends of angles',
      'at least two bolts, or a weld, in one leg',
      'connections are not read from the model; a single bolt would give a weaker strut',
      checked.filter(({ checks }) => checks.some(({ steps }) => steps?.some(({ symbol }) => symbol === 'λv'))),
    ),
    ...Object.entries(RESTRAINTS).flatMap(([restraint, [value, why]]) =>
      listed(
        'sideways restraint of steel',
        value,
        why,
        checked.filter(({ steel }) => steel?.restraint === restraint),
      ),
    ),
    ...listed(
      'sideways restraint of steel',
      'none from purlins, joists and rails that lead to no slab, wall or bracing',
      'sheeting is not counted; where it anchors them, an override can set anchoredTies',
      checked.filter(({ steel }) => steel?.looseTies),
    ),
    ...listed(
      'moment diagrams of steel',
      "those of each combination, with a beam's loads on its top flange and its supports held against twisting",
      'they give Mcr and Cm, unless an override gives C1 or Cm',
      fromModel,
    ),
    ...listed(
      'web stiffeners',
      'none where something bears on a flange',
      'stiffeners are not read from the model; an override can set webStiffeners',
      checked.filter(({ checks }) => checks.some(({ id }) => id === 'patch-load')),
    ),
    ...listed(
      'seats of steel beams',
      '50 mm of bearing, or the stiff width of the beam under it if that is less',
      'its end is drawn short of what it lies on',
      checked.filter(({ provisional }) => provisional?.includes(SEAT_ASSUMED)),
    ),
    ...listed(
      'connections of steel',
      'strong enough, with no loss of section at bolt holes and coped ends',
      'they are not checked',
    ),
    ...listed(
      'base plates',
      "a plate that spreads the load at least 15 mm beyond the column's section",
      'they are not read from the model, and the concrete under a column is checked on that area',
      checked.filter(({ kind }) => kind === 'column'),
    ),
    ...settingAssumptions(settings).flatMap(({ key, what, value, why }) =>
      key.startsWith('steel.') ? listed(what, value, why) : [],
    ),
  ];
}
