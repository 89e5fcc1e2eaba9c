/** A measure of a beam or its bars, with the least or the most that a clause allows. */
export interface BeamLimit {
  readonly clause: string;
  readonly symbol: string;
  /** Such as "the distance between links". */
  readonly subject: string;
  readonly value: number;
  readonly bound: 'least' | 'most';
  readonly limit: number;
  readonly unit: 'm' | 'm²' | 'm²/m' | '';
}

export type Measure = readonly [symbol: string, subject: string, value: number | undefined];

/** Makes the limits of one standard. A measure that is not known gives no limit. */
export const bounded =
  (bound: BeamLimit['bound'], cite = (clause: string): string => clause) =>
  (clause: string, [symbol, subject, value]: Measure, limit: number, unit: BeamLimit['unit'] = 'm'): BeamLimit[] =>
    value === undefined ? [] : [{ clause: cite(clause), symbol, subject, value, bound, limit, unit }];
