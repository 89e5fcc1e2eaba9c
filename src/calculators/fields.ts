// Input fields that calculators share, in engineers' units.

import { z } from 'zod';
import { loadingCode } from '../codes/loading-codes.js';
import { concreteCode } from '../codes/registry.js';
import { type DesignContext, designContext, underCode } from '../design/context.js';
import type { Vec2 } from '../geometry/vector.js';
import { DURABILITY_SETTINGS, MATERIAL_LAW_SETTINGS, type SecondOrderMethod } from '../model/concrete-settings.js';
import { quantity } from '../model/number-field.js';
import { annexField } from '../model/own-annex.js';
import type { Quantity, Setting } from '../model/setting.js';
import type { Settings } from '../model/settings.js';
import { plainSettings } from '../model/settings-defaults.js';
import { SETTINGS } from '../model/settings-table.js';

export { quantity };

export const MM = 1e-3;
export const KILO = 1e3;

const asSetting = ({ description, unit, range }: Quantity) => quantity(description, unit, ...range);
const withDefault = (setting: Quantity & { readonly default: number }) => asSetting(setting).default(setting.default);
const exposure = SETTINGS['concrete.exposure'];

export function settingsGroup(table: Readonly<Record<string, Setting>>, description: string) {
  const fields = Object.entries(table).map(([key, setting]) => [
    key.slice(key.indexOf('.') + 1),
    ('choices' in setting ? z.enum(setting.choices).describe(setting.description) : asSetting(setting)).optional(),
  ]);
  return z.strictObject(Object.fromEntries(fields)).describe(description).optional();
}

/** The materials and surroundings of a concrete member, with the ranges and defaults of a run's settings. */
export const concreteFields = {
  code: z.enum(SETTINGS.code.choices).describe(SETTINGS.code.description).optional(),
  annex: annexField,
  concreteGrade: z.enum(SETTINGS['materials.concreteGrade'].choices).describe('The strength class of the concrete'),
  barStrength: withDefault(SETTINGS['materials.barStrength']),
  cover: asSetting(SETTINGS['concrete.cover']).optional(),
  exposure: z.enum(exposure.choices).describe('The exposure class, which gives the cover').default(exposure.default),
  aggregate: withDefault(SETTINGS['concrete.aggregate']),
  humidity: withDefault(SETTINGS['concrete.humidity']),
  ageAtLoading: withDefault(SETTINGS['concrete.ageAtLoading']),
  deflectionLimit: withDefault(SETTINGS['concrete.deflectionLimit']),
  addedDeflectionLimit: withDefault(SETTINGS['concrete.addedDeflectionLimit']),
  laws: settingsGroup(MATERIAL_LAW_SETTINGS, "The materials' laws and partial factors, as in a run's settings"),
  durability: settingsGroup(
    DURABILITY_SETTINGS,
    "What else decides cover, creep and shrinkage, as in a run's settings",
  ),
};

export const residualFields = {
  fR1: quantity('The characteristic residual strength at a crack of 0.5 mm', 'MPa', 0.1, 12),
  fR3: quantity('Likewise at 2.5 mm', 'MPa', 0.1, 12),
};
export const fibresField = z.strictObject(residualFields).describe('Steel fibres, to NB38').optional();

/** The same concrete with any fibres. `orientation` is 1 where it is cast level. */
export function withGivenFibres(
  plain: DesignContext,
  fibres: z.output<typeof fibresField>,
  { orientation = 1, slab = true } = {},
): DesignContext {
  if (!fibres) return plain;
  const residual = { serviceStrength: fibres.fR1 * 1e6, ultimateStrength: fibres.fR3 * 1e6, orientation };
  const concrete = { strength: plain.strengths.concrete, exposure: plain.settings.concrete.exposure, slab };
  return underCode(plain, plain.code.withFibres({ ...residual, ...concrete }));
}

type ConcreteInput = z.output<z.ZodObject<typeof concreteFields>>;

export function concreteSettings(
  input: Partial<ConcreteInput> & { readonly secondOrder?: SecondOrderMethod },
): Settings {
  const { annex, barStrength, cover, exposure, aggregate, humidity, ageAtLoading, deflectionLimit } = input;
  return plainSettings({
    code: input.code,
    annex,
    // A named grade takes the place of the default strength.
    materials: {
      barStrength:
        input.laws?.barGrade && barStrength === SETTINGS['materials.barStrength'].default ? undefined : barStrength,
      ...input.laws,
    },
    concrete: {
      secondOrder: input.secondOrder,
      cover,
      exposure,
      aggregate,
      humidity,
      ageAtLoading,
      deflectionLimit,
      addedDeflectionLimit: input.addedDeflectionLimit,
      ...input.durability,
    },
  });
}

/** MPa. */
export const gradeStrength = (grade: string): number => Number.parseInt(grade.slice(1), 10);

export function concreteContext(input: Partial<ConcreteInput> & Pick<ConcreteInput, 'concreteGrade'>): DesignContext {
  const settings = concreteSettings(input);
  return designContext(concreteCode(settings), settings, { strength: gradeStrength(input.concreteGrade) * 1e6 });
}

/** Those of EN 1990 unless the code's loading standard has its own. */
export const officeFactors = ({ code }: Pick<ConcreteInput, 'code'>) =>
  loadingCode(plainSettings({ code })).office ?? { leastFactor: 1.35, short: 0.5, long: 0.3 };

export const nameField = (description: string) => z.string().min(1).max(40).describe(description);

/** A list that its schema has held to two numbers. */
export const vec2 = ([x, y]: readonly number[]): Vec2 => [x, y];

export const flag = (description: string, usual = false) => z.boolean().describe(description).default(usual);
