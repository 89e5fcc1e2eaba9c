// The text of an ISO 10303-21 file.
import { createHash } from 'node:crypto';

/** An attribute already in STEP's syntax, a list of them, or null for one that is not set. */
export type Attribute = string | null | readonly Attribute[];

const GLOBAL_ID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

/** The same name always gives the same GlobalId. */
export function globalId(name: string): string {
  const bits = BigInt(`0x${createHash('sha256').update(name).digest('hex').slice(0, 32)}`);
  return Array.from({ length: 22 }, (_, i) => GLOBAL_ID_DIGITS[Number((bits >> BigInt(6 * (21 - i))) & 63n)]).join('');
}

/** Rounded, so that the last bits of a sine do not change the file from one machine to the next. */
export function real(value: number, decimals = 9): string {
  if (!Number.isFinite(value)) throw new RangeError(`Cannot write ${value} to an IFC file`);
  const written = value.toFixed(decimals).replace(/0+$/, '');
  return written === '-0.' ? '0.' : written;
}

export function text(value: string): string {
  const escaped = value.replace(/['\\]/g, '$&$&').replace(/[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return hex.length > 4 ? `\\X4\\${hex.padStart(8, '0')}\\X0\\` : `\\X2\\${hex.padStart(4, '0')}\\X0\\`;
  });
  return `'${escaped}'`;
}

export const unset = (count: number): null[] => Array.from({ length: count }, () => null);

function written(attribute: Attribute): string {
  if (attribute === null) return '$';
  return typeof attribute === 'string' ? attribute : `(${attribute.map(written).join(',')})`;
}

export class StepFile {
  private readonly lines: string[] = [];
  private readonly references = new Map<string, string>();

  /** Returns the new entity's reference. */
  add(type: string, ...attributes: Attribute[]): string {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${type.toUpperCase()}${written(attributes)};`);
    return reference;
  }

  /** For values, such as points: equal ones are written once. */
  share(type: string, ...attributes: Attribute[]): string {
    const key = type + written(attributes);
    const reference = this.references.get(key) ?? this.add(type, ...attributes);
    this.references.set(key, reference);
    return reference;
  }

  toText(header: { readonly name: string; readonly schema: string; readonly view: string }): string {
    return [
      'ISO-10303-21;',
      'HEADER;',
      `FILE_DESCRIPTION(('ViewDefinition [${header.view}]'),'2;1');`,
      `FILE_NAME(${text(header.name)},'1970-01-01T00:00:00',(''),(''),'Loadpath','Loadpath example generator','');`,
      `FILE_SCHEMA(('${header.schema}'));`,
      'ENDSEC;',
      'DATA;',
      this.lines.join('\n'),
      'ENDSEC;',
      'END-ISO-10303-21;\n',
    ].join('\n');
  }
}
