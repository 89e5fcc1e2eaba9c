// Tables NA.4.1(901) of NS-EN 1991-1-3, and NA.4(901.1) and (901.2) of NS-EN 1991-1-4. Only what is printed in the
// manual of ISY Design, or is the same in two public transcriptions, is held; docs/methods/snow-calculator.md says which.

export interface Place {
  /** Loads in kN/m², and the altitude in m above which they grow. With no Hg, sk,0 holds up to `LOWLAND`. */
  readonly snow?: { readonly sk0: number; readonly Hg?: number; readonly increase?: number; readonly skMax?: number };
  /** m/s, and altitudes in m. */
  readonly wind?: { readonly vb0: number; readonly H0?: number; readonly Htop?: number };
}

/** m: the lowest Hg of the table. */
const LOWLAND = 150;

const PLACES = {
  // Within its borders of 2009, without Klæbu. Any other that has since been merged takes its heaviest part.
  Trondheim: { snow: { sk0: 3.5, Hg: 150, increase: 1 }, wind: { vb0: 26, H0: 900, Htop: 1500 } },
  Svalbard: { wind: { vb0: 30 } },
  Arendal: { snow: { sk0: 4.5, Hg: 150, increase: 0.5 } },
  Bygland: { snow: { sk0: 4.5, Hg: 350, increase: 1, skMax: 6.5 } },
  'Evje og Hornnes': { snow: { sk0: 4.5, Hg: 250, increase: 0.5, skMax: 6.5 } },
  Farsund: { snow: { sk0: 2.5, Hg: 150, increase: 0.5 } },
  Flekkefjord: { snow: { sk0: 2.5, Hg: 150, increase: 0.5 } },
  Froland: { snow: { sk0: 4.5, Hg: 150, increase: 0.5, skMax: 6.5 } },
  Gjerstad: { snow: { sk0: 4.5, Hg: 150, increase: 1, skMax: 6.5 } },
  Grimstad: { snow: { sk0: 4.5, Hg: 150, increase: 0.5 } },
  Hægebostad: { snow: { sk0: 4.5, Hg: 250, increase: 0.5, skMax: 6.5 } },
  Iveland: { snow: { sk0: 4.5, Hg: 350, increase: 0.5, skMax: 6.5 } },
  Kristiansand: { snow: { sk0: 4.5, Hg: 150, increase: 0.5 } },
  Kvinesdal: { snow: { sk0: 3, Hg: 150, increase: 0.5 } },
  Lillesand: { snow: { sk0: 4.5, Hg: 150, increase: 0.5 } },
  Risør: { snow: { sk0: 4.5, Hg: 150, increase: 0.5 } },
  Tvedestrand: { snow: { sk0: 4.5, Hg: 150, increase: 0.5 } },
  Valle: { snow: { sk0: 5, Hg: 450, increase: 1, skMax: 6.5 } },
  Vegårshei: { snow: { sk0: 4.5, Hg: 250, increase: 1, skMax: 6.5 } },
  Vennesla: { snow: { sk0: 4.5, Hg: 150, increase: 0.5, skMax: 6.5 } },
  Åmli: { snow: { sk0: 4.5, Hg: 250, increase: 1, skMax: 6.5 } },
  Åseral: { snow: { sk0: 4.5, Hg: 350, increase: 1, skMax: 6.5 } },
  Alta: { snow: { sk0: 4.5 } },
  Asker: { snow: { sk0: 4 } },
  Bergen: { snow: { sk0: 2 } },
  Bodø: { snow: { sk0: 4.5 } },
  Fredrikstad: { snow: { sk0: 2.5 } },
  Gjøvik: { snow: { sk0: 4.5 } },
  Halden: { snow: { sk0: 3 } },
  Hamar: { snow: { sk0: 3.5 } },
  Hammerfest: { snow: { sk0: 5 } },
  Harstad: { snow: { sk0: 5 } },
  Haugesund: { snow: { sk0: 1.5 } },
  Kongsberg: { snow: { sk0: 5 } },
  Kristiansund: { snow: { sk0: 3.5 } },
  Larvik: { snow: { sk0: 5 } },
  Lillehammer: { snow: { sk0: 4.5 } },
  Lillestrøm: { snow: { sk0: 4 } },
  Moss: { snow: { sk0: 3 } },
  Narvik: { snow: { sk0: 4.5 } },
  Oslo: { snow: { sk0: 3.5 } },
  Porsgrunn: { snow: { sk0: 4 } },
  Sandefjord: { snow: { sk0: 4.5 } },
  Sandnes: { snow: { sk0: 1.5 } },
  Sarpsborg: { snow: { sk0: 3 } },
  Skien: { snow: { sk0: 4 } },
  Stavanger: { snow: { sk0: 1.5 } },
  Stjørdal: { snow: { sk0: 3.5 } },
  Tromsø: { snow: { sk0: 6 } },
  Ullensaker: { snow: { sk0: 4.5 } },
} satisfies Record<string, Place>;

export type Municipality = keyof typeof PLACES;

export const NORWEGIAN_PLACES: Readonly<Record<Municipality, Place>> = PLACES;

export const MUNICIPALITIES = (Object.keys(PLACES) as Municipality[]).sort();

/** Why a municipality's snow does not reach a site at that altitude, m; undefined where it does. */
export function snowEndsBelow(name: Municipality, altitude: number): string | undefined {
  const { snow } = NORWEGIAN_PLACES[name];
  const isShort = snow !== undefined && snow.Hg === undefined && altitude > LOWLAND;
  return isShort ? `The snow of ${name} is held only up to ${LOWLAND} m` : undefined;
}
