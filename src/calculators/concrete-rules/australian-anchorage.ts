// The calculator `anchorage` under AS 3600.
import { z } from 'zod';
import { BEND_USES, hookTail, pinDiameter } from '../../codes/as3600/anchorage/bends.js';
import {
  compressionLap,
  compressionLength,
  DEEP_POUR,
  type DevelopedBar,
  meshLength,
  THICKEST_LAPPED,
  tensionLap,
  tensionLength,
} from '../../codes/as3600/anchorage/development.js';
import { materialsOutOfScope } from '../../codes/as3600/materials/scope.js';
import { cite } from '../../codes/as3600/working.js';
import type { Computed } from '../../model/calculation.js';
import { flag, gradeStrength, quantity } from '../fields.js';
import type { Worksheet } from '../worksheet.js';

export const australianFields = z
  .strictObject({
    plain: flag('The bar has no ribs'),
    epoxy: flag('It is coated with epoxy'),
    lightweight: flag('The concrete is lightweight'),
    slipFormed: flag('The member is built with slip forms'),
    headed: flag('It ends in a head of ten times its area, with 2 db of cover and 4 db of clear gap'),
    spare: flag('At a lap there is twice the steel that is needed'),
    lapGap: quantity('In a web or a column: the clear distance between the two bars of a lap', 'mm', 0, 500).default(0),
    fitments: quantity('One leg of three or more fitments round a compressed bar', 'mm²/m', 0, 20_000).optional(),
    meshPitch: quantity(
      'Of welded mesh with one cross bar in the length: the pitch of its bars',
      'mm',
      25,
      500,
    ).optional(),
    bend: z.enum(BEND_USES).describe('What is bent; a light fitment is of 500L or R250N').default('bar'),
  })
  .describe('What only AS 3600 asks');

interface Input extends Pick<DevelopedBar, 'cd' | 'transverse' | 'pressure' | 'bundle'> {
  readonly concreteGrade: string;
  readonly barStrength: number;
  readonly diameter: number;
  readonly stress?: number;
  readonly compressed: boolean;
  readonly poorBond: boolean;
  readonly pour?: { readonly level: number };
  readonly bent: boolean;
  readonly lapped: number;
  readonly as3600?: z.output<typeof australianFields>;
}

export type Need = ['anchorage' | 'lap' | 'mandrel', Computed];

/** Works the lengths onto the sheet, and gives those that may be checked. */
export function australianNeeds(input: Input, sheet: Worksheet): Need[] {
  const { barStrength: fsy, diameter: db, stress = fsy, compressed, bent, cd } = input;
  const { headed, spare, lapGap, meshPitch, fitments, bend, ...surface } = input.as3600 ?? australianFields.parse({});
  const fc = gradeStrength(input.concreteGrade);
  const outside =
    materialsOutOfScope({ fc, fsy }) ?? (stress > fsy ? `The stress is over fsy, ${fsy} MPa.` : undefined);
  if (outside) {
    sheet.leaveOpen('anchorage', cite('1.1.2'), outside);
    return [];
  }
  const topBar = input.poorBond || (input.pour?.level ?? 0) > DEEP_POUR;
  const bar = { ...input, ...surface, fc, fsy, db, topBar };
  const confining = fitments && fitments / 1000;
  const isHeaded = headed && db <= 40 && cd >= 2 * db && !surface.lightweight && !surface.plain;
  if (headed && !isHeaded)
    sheet.leaveOpen(
      'head',
      cite('13.1.4'),
      'The head is not counted: it needs a ribbed bar of up to 40 mm, a cd of 2 db, and dense concrete.',
    );
  const anchorage = (): Computed => {
    if (compressed) return compressionLength(bar, stress, confining);
    if (meshPitch) return meshLength(bar, meshPitch, stress);
    return tensionLength(bar, { stress, end: isHeaded ? 'head' : bent ? 'hook' : 'straight' });
  };
  const lap = compressed
    ? compressionLap(bar, confining)
    : tensionLap(bar, { relieved: spare && input.lapped <= 50, sb: lapGap });
  const use = surface.epoxy ? 'coated' : bend;
  const needs: Need[] = [
    ['anchorage', anchorage()],
    ['mandrel', pinDiameter(db, use)],
  ];
  if (db <= THICKEST_LAPPED) needs.splice(1, 0, ['lap', lap]);
  else sheet.leaveOpen('lap', cite('13.2.1(e)'), `A bar over ${THICKEST_LAPPED} mm may not be lapped.`);
  for (const [name, need] of needs) sheet.values[name] = sheet.work(name, need);
  sheet.values.bond = topBar ? 'poor' : 'good';
  sheet.values.linkHook = sheet.work('link-hook', hookTail(db, 135, use));
  sheet.values.linkBend = sheet.work('link-bend', hookTail(db, 90, use));
  return needs;
}
