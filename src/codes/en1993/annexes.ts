export interface SteelAnnex {
  readonly title: string;
  readonly gammaM0: number;
  readonly gammaM1: number;
  /** For I sections: the curves of 6.3.2.3 with the factor f, or the general ones of 6.3.2.2. */
  readonly lateralMethod: 'rolled' | 'general';
}

export const RECOMMENDED: SteelAnnex = {
  title: 'recommended values',
  gammaM0: 1,
  gammaM1: 1,
  lateralMethod: 'rolled',
};

const NORWEGIAN: SteelAnnex = { ...RECOMMENDED, title: 'Norwegian annex', gammaM0: 1.05, gammaM1: 1.05 };

/** Countries narrow 6.3.2.3 in different ways, so an annex that is not held here does without it. */
const UNKNOWN: SteelAnnex = { ...RECOMMENDED, lateralMethod: 'general' };

const HELD = new Map([
  ['recommended', RECOMMENDED],
  ['no', NORWEGIAN],
]);

export const holdsSteelAnnex = (name: string): boolean => HELD.has(name);

export const steelAnnex = (name: string): SteelAnnex => HELD.get(name) ?? UNKNOWN;
