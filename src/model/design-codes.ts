// The concrete codes that a run can take: their names, and the defaults that go with each.

export const CODE_NAMES = ['en1992', 'as3600', 'nbr6118-1978'] as const;
export type CodeName = (typeof CODE_NAMES)[number];

/** The standards that combine loads. Each is in src/codes/loading-codes.ts. */
export const COMBINATIONS_NAMES = [
  'en1990',
  'as1170',
  'nbr6118-1978',
  'mc1990',
  'mc1990-simplified',
  'mc1990-minor',
] as const;
export type CombinationsName = (typeof COMBINATIONS_NAMES)[number];

interface CodeEdition {
  readonly title: string;
  /** What a reader of its results must know about the edition. Every output repeats it. */
  readonly notice?: string;
  /** By dotted key, in the units of a settings file. They take the place of the table's own. */
  readonly defaults: Readonly<Record<string, string | number>>;
}

export const EDITIONS: Readonly<Record<CodeName, CodeEdition>> = {
  en1992: { title: 'EN 1992-1-1:2004', defaults: {} },
  as3600: {
    title: 'AS 3600-2009 + Amdt 1',
    notice: 'AS 3600:2018 has replaced this edition',
    defaults: {
      'loads.combinations': 'as1170',
      'materials.concreteGrade': 'N32',
      'concrete.exposure': 'A2',
      'tolerances.castInPlace': 'as3600',
    },
  },
  'nbr6118-1978': {
    title: 'NBR 6118:1978',
    notice: 'This edition is withdrawn, and is meant for assessing existing buildings',
    defaults: {
      'loads.combinations': 'nbr6118-1978',
      'materials.concreteGrade': 'C18',
      'concrete.deflectionLimit': 300,
    },
  },
};

const STAND_IN = ', as a stand-in';

export const isStandIn = (clause: string): boolean => clause.includes(STAND_IN);

/** Cites a Eurocode's rule that is used under every code, for want of that code's own. */
export const standingIn = (clause: string, { code }: { readonly code: CodeName }): string =>
  code === 'en1992' ? clause : clause + STAND_IN;

export const ANNEX_NAMES = ['recommended', 'fi', 'no'] as const;

export type AnnexName = (typeof ANNEX_NAMES)[number];
