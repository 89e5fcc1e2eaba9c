import { z } from 'zod';
import {
  anchorageLength,
  bundleDiameter,
  isPoorBond,
  lapLength,
  linkTail,
  mandrelDiameter,
} from '../../codes/en1992/anchorage.js';
import { barGap, layerGap } from '../../codes/en1992/detailing.js';
import { designYield } from '../../codes/en1992/materials.js';
import { projectAnnex } from '../../codes/en1992/project-annex.js';
import { cite } from '../../codes/en1992/working.js';
import type { Calculated } from '../../model/calculated.js';
import type { Computed } from '../../model/calculation.js';
import { type Check, compare } from '../../model/check.js';
import type { Calculator } from '../calculator.js';
import { concreteFields, concreteSettings, flag, gradeStrength, MM, quantity } from '../fields.js';
import { Worksheet } from '../worksheet.js';
import { australianFields, australianNeeds, type Need } from './australian-anchorage.js';
import { brazilianNeeds } from './brazilian-anchorage.js';

const { code, annex, concreteGrade, barStrength, aggregate, laws } = concreteFields;
const provided = (description: string) => quantity(description, 'mm', 1, 10_000).optional();

/** mm. Thicker bars come under the further rules of 8.8. */
const LARGE_BAR = 32;

/** mm. 8.9.1(2), and the sizes from which 8.9.2(1) and 8.9.3(2) stagger the bars of a bundle. */
const [LARGEST_BUNDLE, STAGGERED_BUNDLE] = [55, 32];

const schema = z
  .strictObject({
    code,
    annex,
    concreteGrade,
    barStrength,
    aggregate,
    laws,
    diameter: quantity('Of the bar', 'mm', 4, 50),
    stress: quantity('The design stress where the anchorage starts; by default fyd', 'MPa', 0, 700).optional(),
    compressed: flag('Whether the bar is in compression'),
    poorBond: flag('Whether bond is poor, as at the top of a deep pour'),
    pour: z
      .strictObject({
        depth: quantity('Of the concrete as it is poured', 'mm', 50, 10_000),
        level: quantity('The height of the bar in it', 'mm', 0, 10_000),
      })
      .refine(({ depth, level }) => level <= depth, { message: 'The bar lies above the pour', path: ['level'] })
      .describe('Of a level bar, to tell whether its bond is poor')
      .optional(),
    bundle: z.number().int().min(1).max(4).describe('The number of bars that are bundled together').default(1),
    bent: flag('Whether the bar ends in a bend, a hook or a loop'),
    cd: quantity('The least of half the clear gap, the side cover and, if straight, the cover', 'mm', 5, 500),
    transverse: z
      .strictObject({
        area: quantity('Of the transverse bars along the length', 'mm²', 0, 20_000),
        K: quantity('0.1 in the corner of a link, 0.05 inside transverse bars, 0 outside them', '', 0, 0.1),
        inSlab: flag('Whether the bar is in a slab'),
      })
      .describe('Transverse bars that are not welded to it')
      .optional(),
    weldedCrossBar: flag('Whether a cross bar is welded on within the anchorage'),
    pressure: quantity('The pressure across the bar', 'MPa', 0, 50).default(0),
    lapped: quantity('The share of the bars that are lapped together', '%', 0, 100).default(100),
    ab: quantity(
      'In a bend: half the pitch of the bars, or the side cover plus half the bar',
      'mm',
      5,
      1000,
    ).optional(),
    as3600: australianFields.optional(),
    provided: z
      .strictObject({
        anchorage: provided('The length of the anchorage'),
        lap: provided('The length of the lap'),
        mandrel: provided('The diameter of the mandrel'),
      })
      .describe('Sizes to check')
      .optional(),
  })
  .refine(({ code, as3600 }) => !as3600 || code === 'as3600', {
    message: 'It goes with the code as3600',
    path: ['as3600'],
  });

function checkOf(id: string, { value, clause, steps }: Computed, size: number | undefined): Check[] {
  if (size === undefined) return [];
  return [compare({ id, clause, combination: null, demand: value * MM, capacity: size * MM, unit: 'm', steps })];
}

/** Why the bars of a bundle may not simply be taken as one. */
function bundleLimit(
  { bundle, compressed }: z.output<typeof schema>,
  equivalent: number,
  need: string,
): string | undefined {
  if (bundle === 1 || need === 'mandrel') return undefined;
  if (equivalent > LARGEST_BUNDLE) return `A bundle may not stand for a bar of over ${LARGEST_BUNDLE} mm.`;
  if (bundle > 3 && (need === 'lap' || !compressed))
    return 'Four bars are bundled only in compression, and are not lapped.';
  const isStaggered =
    need === 'lap' ? bundle > 2 || equivalent >= STAGGERED_BUNDLE : !compressed && equivalent >= STAGGERED_BUNDLE;
  return isStaggered ? 'The bars of this bundle must be staggered, each with 1.3 times its own length.' : undefined;
}

function europeanNeeds(input: z.output<typeof schema>, sheet: Worksheet): Need[] {
  const annex = projectAnnex(concreteSettings(input));
  const { barStrength, diameter, aggregate } = input;
  const bar = {
    ...input,
    poorBond: input.poorBond || (input.pour !== undefined && isPoorBond(input.pour.depth, input.pour.level)),
    fck: gradeStrength(input.concreteGrade),
    stress: input.stress ?? designYield(barStrength, annex),
  };
  const equivalent = input.bundle > 1 ? sheet.work('bundle', bundleDiameter(diameter, input.bundle)) : diameter;
  const bundled = { ...bar, diameter: equivalent };
  const all = Object.entries({
    anchorage: anchorageLength(bundled, annex),
    lap: lapLength(bundled, barStrength, input.lapped, annex),
    mandrel: mandrelDiameter(bar, input.ab, annex),
  }) as Need[];
  const needs = all.filter(([name, need]) => {
    const limit = bundleLimit(input, equivalent, name);
    if (limit) sheet.leaveOpen(name, cite('8.9'), limit);
    else sheet.values[name] = sheet.work(name, need);
    return !limit;
  });
  sheet.values.bond = bar.poorBond ? 'poor' : 'good';
  sheet.values.linkHook = sheet.work('link-hook', linkTail(diameter, 'hook'));
  sheet.values.linkBend = sheet.work('link-bend', linkTail(diameter, 'bend'));
  sheet.values.barGap = barGap(equivalent, aggregate, annex);
  sheet.values.layerGap = layerGap(equivalent, aggregate, annex);
  if (diameter > LARGE_BAR) sheet.leaveOpen('large-bar', cite('8.8'), `A bar over ${LARGE_BAR} mm has further rules.`);
  if (input.ab === undefined && (input.bent || input.provided?.mandrel)) {
    sheet.leaveOpen('bend', cite('8.3(3)'), 'The input gives no ab, for the concrete inside the bend.');
  }
  return needs;
}

function run(input: z.output<typeof schema>): Calculated {
  const sheet = new Worksheet();
  const needsOf = { en1992: europeanNeeds, as3600: australianNeeds, 'nbr6118-1978': brazilianNeeds };
  const needs = needsOf[input.code ?? 'en1992'](input, sheet);
  const answer = sheet.answer('mm');
  const checks = needs.flatMap(([name, need]) => checkOf(name, need, input.provided?.[name]));
  return { ...answer, checks: [...checks, ...answer.checks] };
}

export const anchorage: Calculator<typeof schema> = {
  name: 'anchorage',
  summary: 'Anchorage and lap lengths, the mandrel, the hooks of links and the clear gaps of a ribbed bar or a bundle',
  schema,
  example: { concreteGrade: 'C30/37', diameter: 20, cd: 35, provided: { anchorage: 800 } },
  run,
};
