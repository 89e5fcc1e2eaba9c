import { EXCHANGE_SET } from '../names.js';
import { list, type Ref, type Writer } from './writer.js';

/** Typed values by name, such as `IFCBOOLEAN(.T.)`. One that is absent is left out. */
export type Values = Readonly<Record<string, string | undefined>>;

export const propertiesOf = (writer: Writer, values: Values): string =>
  list(
    Object.entries(values).flatMap(([key, value]) =>
      value ? writer.shared(`IFCPROPERTYSINGLEVALUE('${key}',$,${value},$)`) : [],
    ),
  );

export function addExchangeSet(writer: Writer, seed: string, object: Ref, values: Values): void {
  const set = writer.rooted('IFCPROPERTYSET', seed, `'${EXCHANGE_SET}'`, '$', propertiesOf(writer, values));
  writer.rooted('IFCRELDEFINESBYPROPERTIES', seed, '$', '$', `(${object})`, set);
}
