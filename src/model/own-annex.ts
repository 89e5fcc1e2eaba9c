// A national annex as a person gives it: by name, or as a base and the values that differ from it.
import { z } from 'zod';
import { type AnnexChanges, annexShape } from './annex-shape.js';
import { ANNEX_NAMES, type AnnexName } from './design-codes.js';
import { nearestWord } from './nearest-word.js';
import { isRecord } from './records.js';

export type OwnAnnex = AnnexChanges & { readonly base?: AnnexName };

const base = z.enum(ANNEX_NAMES).describe('The annex that gives every value left out').optional();

function allOptional(shape: z.ZodObject): z.ZodObject {
  const fields = Object.entries(shape.shape).map(([key, field]) => [
    key,
    (field instanceof z.ZodObject ? allOptional(field) : field).optional(),
  ]);
  return z.strictObject(Object.fromEntries(fields));
}

let madeFields: z.ZodObject | undefined;

function everyField(): z.ZodObject {
  madeFields ??= allOptional(annexShape()).extend({ base });
  return madeFields;
}

export const ownAnnexSchema = () => everyField() as z.ZodType<OwnAnnex, OwnAnnex>;

function unknownKey(key: string, parent: readonly PropertyKey[]): string {
  const group = parent.reduce<z.ZodObject>((shape, name) => shape.shape[String(name)].unwrap(), everyField());
  const known = Object.keys(group.shape);
  const meant = nearestWord(key, known);
  return `An annex has no such key. ${meant ? `Did you mean "${meant}"?` : `The keys here are ${known.join(', ')}.`}`;
}

/** The hundreds of fields are checked, but kept out of the published schemas, where they would bury the rest. */
const inlineAnnex = z.looseObject({}).superRefine((given, context) => {
  for (const issue of everyField().safeParse(given, { reportInput: true }).error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys')
      context.addIssue({ ...issue, continue: true } as z.core.$ZodSuperRefineIssue);
    else {
      for (const key of issue.keys) {
        context.addIssue({ code: 'custom', path: [...issue.path, key], message: unknownKey(key, issue.path) });
      }
    }
  }
});

const described = inlineAnnex.meta({ properties: { base: { type: 'string', enum: [...ANNEX_NAMES] } } });

export const annexField = z
  .union(
    [z.enum(ANNEX_NAMES), described as z.ZodType<OwnAnnex, OwnAnnex>],
    `It takes ${ANNEX_NAMES.join(', ')}, or a base and changed values. A file is read only by "loadpath check".`,
  )
  .describe('The nationally determined parameters')
  .optional();

export function resolveAnnex(given: AnnexName | OwnAnnex = 'recommended'): {
  readonly annex: AnnexName;
  readonly ownAnnex: AnnexChanges | null;
} {
  if (typeof given === 'string') return { annex: given, ownAnnex: null };
  const { base: annex = 'recommended', ...changes } = given;
  return { annex, ownAnnex: Object.keys(changes).length > 0 ? changes : null };
}

/** Such as "gammaC 1.4" and "shear.C 0.15". */
export function describeChanges(changes: object, prefix = ''): string[] {
  return Object.entries(changes).flatMap(([key, value]) =>
    isRecord(value) ? describeChanges(value, `${prefix}${key}.`) : `${prefix}${key} ${JSON.stringify(value)}`,
  );
}
