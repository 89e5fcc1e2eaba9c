import type { ExposureClass, Settings } from '../../model/settings.js';

/** The national choices of EN 1992-1-1:2004, in N, mm and MPa. */
export interface Annex {
  readonly title: string;
  /** 2.4.2.4 */
  readonly gammaC: number;
  readonly gammaS: number;
  /** 3.1.2(2) and 3.2.2(3): the strongest concrete and bars. */
  readonly fckMax: number;
  readonly fykMax: number;
  /** 3.1.6 */
  readonly alphaCc: number;
  readonly alphaCt: number;
  /** 4.4.1.2(5): cmin,dur in structural classes S1 to S6, and the fck that earns one class less. */
  readonly durability: Readonly<Record<ExposureClass, { readonly cover: readonly number[]; readonly fck: number }>>;
  readonly structuralClass: number;
  /** 4.4.1.3 */
  readonly deltaCdev: number;
  /** 6.2.2(1) and 6.4.4(1): CRd,c times γc, the share of axial stress, and the factor of vmin. */
  readonly shear: { readonly C: number; readonly k1: number; readonly vMin: number };
  /** 6.2.3(2) */
  readonly cotTheta: readonly [number, number];
  /** 6.4.5: vRd,max over ν fcd, the most that links can multiply vRd,c by, and the last ring to uout over d. */
  readonly punching: { readonly vMax: number; readonly kMax: number; readonly kOut: number };
  /** 8.2(2) */
  readonly barGap: { readonly k1: number; readonly k2: number };
  /** 9.2.1.1, 9.2.1.2 and 9.2.2 */
  readonly beam: {
    readonly minimumSteel: readonly [ofFctmOverFyk: number, floor: number];
    readonly maximumSteel: number;
    readonly beta1: number;
    readonly minimumLinks: number;
    readonly linkSpacing: number;
    readonly legSpacing: readonly [ofDepth: number, cap: number];
  };
  readonly compression: {
    /** 5.2(5) */
    readonly theta0: number;
    /** 5.8.3.1(1): the factor of A B C / √n. */
    readonly slenderness: number;
    /** 9.5.2 and 9.5.3 */
    readonly column: {
      readonly thinnestBar: number;
      readonly minimumSteel: readonly [ofForceOverFyd: number, floor: number];
      readonly maximumSteel: number;
      readonly tieSpacing: readonly [ofBar: number, cap: number];
    };
    /** 9.6.2 and 9.6.3 */
    readonly wall: {
      readonly verticalSteel: readonly [least: number, most: number];
      readonly horizontalSteel: readonly [ofVertical: number, floor: number];
    };
  };
  /** 9.3.1.1(3), main bars. */
  readonly slabSpacing: Readonly<Record<'general' | 'peak', readonly [ofThickness: number, cap: number]>>;
}

const CARBONATION = { cover: [10, 15, 20, 25, 30, 35], fck: 35 };
const MILD_CHLORIDES = { cover: [20, 25, 30, 35, 40, 45], fck: 40 };
const WET_CHLORIDES = [25, 30, 35, 40, 45, 50];
const CYCLIC_CHLORIDES = { cover: [30, 35, 40, 45, 50, 55], fck: 45 };

const recommended: Annex = {
  title: 'recommended values',
  gammaC: 1.5,
  gammaS: 1.15,
  fckMax: 90,
  fykMax: 600,
  alphaCc: 1,
  alphaCt: 1,
  durability: {
    X0: { cover: [10, 10, 10, 10, 15, 20], fck: 30 },
    XC1: { cover: [10, 10, 10, 15, 20, 25], fck: 30 },
    XC2: CARBONATION,
    XC3: CARBONATION,
    XC4: { cover: [15, 20, 25, 30, 35, 40], fck: 40 },
    XD1: MILD_CHLORIDES,
    XS1: MILD_CHLORIDES,
    XD2: { cover: WET_CHLORIDES, fck: 40 },
    XS2: { cover: WET_CHLORIDES, fck: 45 },
    XD3: CYCLIC_CHLORIDES,
    XS3: CYCLIC_CHLORIDES,
  },
  structuralClass: 4,
  deltaCdev: 10,
  shear: { C: 0.18, k1: 0.15, vMin: 0.035 },
  cotTheta: [1, 2.5],
  punching: { vMax: 0.4, kMax: 1.5, kOut: 1.5 },
  barGap: { k1: 1, k2: 5 },
  beam: {
    minimumSteel: [0.26, 0.0013],
    maximumSteel: 0.04,
    beta1: 0.15,
    minimumLinks: 0.08,
    linkSpacing: 0.75,
    legSpacing: [0.75, 600],
  },
  compression: {
    theta0: 1 / 200,
    slenderness: 20,
    column: { thinnestBar: 8, minimumSteel: [0.1, 0.002], maximumSteel: 0.04, tieSpacing: [20, 400] },
    wall: { verticalSteel: [0.002, 0.04], horizontalSteel: [0.25, 0.001] },
  },
  slabSpacing: { general: [3, 400], peak: [2, 250] },
};

export const ANNEXES: Readonly<Record<Settings['annex'], Annex>> = { recommended };
