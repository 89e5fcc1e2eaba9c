// The national choices of EN 1992-1-1:2004, in N, mm and MPa. Their values are in src/codes/en1992/annex*.ts.
import { z } from 'zod';
import { type EuropeanExposure, EXPOSURE_CLASSES } from './exposure.js';
import { within } from './number-field.js';

const group = z.strictObject;
const share = within(0, 1);
const strengthShare = within(0.1, 1);
const partialFactor = within(1, 2);
const steelRatio = within(0, 0.05);
/** 1 is no limit. */
const mostSteel = within(0.01, 1);
const pair = (first: z.ZodNumber, second: z.ZodNumber) => z.tuple([first, second]).readonly();
const rising = (least: z.ZodNumber, most = least) =>
  pair(least, most).refine(([low, high]) => low <= high, 'The lesser value comes first');
/** So many times a depth or a bar, and a cap in mm. */
const spacing = pair(within(0.1, 30), within(50, 1000));
const covers = z
  .array(within(0, 150))
  .refine(
    ({ length }) => length === 2 || length === 6,
    'It takes six values, for S1 to S6, or two, for 50 and 100 years',
  )
  .readonly();
const width = within(0.05, 1);

const byExposure = <Row extends z.ZodType>(row: Row) =>
  group(Object.fromEntries(EXPOSURE_CLASSES.map((name) => [name, row])) as Record<EuropeanExposure, Row>);

/** Made when it is asked for, since few runs bring an annex of their own. */
export const annexShape = () =>
  group({
    title: z.string().trim().min(1).max(80),
    /** 2.3.3(3), m; null where joints are designed each time. */
    jointSpacing: within(5, 200).nullable(),
    /** 2.4.2.4 */
    gammaC: partialFactor,
    gammaS: partialFactor,
    accidental: group({ gammaC: partialFactor, gammaS: partialFactor }),
    /** Annex A: γs,red1 and 2, γc,red1 to 4, and the conversion of a strength tested in place. */
    reducedFactors: group({
      gammaS1: partialFactor,
      gammaS2: partialFactor,
      gammaC1: partialFactor,
      gammaC2: partialFactor,
      gammaC3: partialFactor,
      gammaC4: partialFactor,
      eta: strengthShare,
    }),
    /** 3.1.2(2) and 3.2.2(3): the strongest concrete and bars. */
    fckMax: within(12, 90),
    fykMax: within(400, 700),
    /** 3.1.2(4): on αcc and αct, for a strength found after 28 days. */
    kt: strengthShare,
    /** 3.1.6 */
    alphaCc: within(0.8, 1),
    alphaCt: strengthShare,
    /** 3.2.7(2) */
    steel: group({
      topBranch: z.enum(['level', 'inclined']),
      /** εud, as a share of εuk and a cap. */
      strainLimit: pair(strengthShare, within(0.005, 1)),
      limitsLevelBranch: z.boolean(),
      /** ft/fy of each ductility class. */
      k: group({ A: within(1, 1.35), B: within(1, 1.35), C: within(1, 1.35) }),
    }),
    /** 4.4.1.2(5): cmin,dur of bars and of tendons, and the fck that earns one structural class less. */
    durability: byExposure(group({ cover: covers, tendons: covers, fck: within(12, 90) })),
    /** False where the annex's own table is not held, and the recommended one stands in. */
    durabilityKnown: z.boolean(),
    structuralClass: within(1, 6).int(),
    /** 4.4.1.3(1) and (3) */
    deltaCdev: within(0, 30),
    leastDeltaCdev: within(0, 30),
    /** 4.4.1.3(4): the least nominal cover, and the least that is added to cmin. */
    groundCover: group({ prepared: pair(within(0, 150), within(0, 60)), soil: pair(within(0, 150), within(0, 60)) }),
    /** 5.5(4). k2 and k4 are numbers, or null for 1.25 (0.6 + 0.0014/εcu2). */
    redistribution: group({
      k1: share,
      k2: within(0.5, 2).nullable(),
      k3: share,
      k4: within(0.5, 2).nullable(),
      k5: share,
      k6: share,
      /** Finland's rule, which takes k5 and k6 from εuk ft/fyk. */
      byDuctility: z.boolean(),
    }),
    prestress: group({
      /** 2.4.2.2(1) */
      gammaFavourable: within(0.5, 1),
      /** 3.3.6(7): εud, as a share of εuk and a cap. */
      strainLimit: pair(strengthShare, within(0.005, 1)),
      /** 5.10.2.1(1) and 5.10.3(2): shares of fpk and of fp0.1k. */
      jacking: pair(strengthShare, strengthShare),
      afterTransfer: pair(strengthShare, strengthShare),
      /** 5.10.2.2(4): k4 and k5. */
      staged: pair(share, share),
      /** 5.10.2.2(5): k6. */
      transferStress: strengthShare,
      /** 5.10.8: Δσp,ULS, and γΔP below and above. */
      unbondedIncrease: within(0, 300),
      gammaIncrease: rising(within(0.5, 1.5)),
      /** 5.10.9: rinf and rsup. */
      pretensioned: rising(within(0.5, 1.5)),
      postTensioned: rising(within(0.5, 1.5)),
    }),
    /** 6.2.2(1) and 6.4.4(1): CRd,c times γc, the share of axial stress, and the factor of vmin. */
    shear: group({
      C: within(0.05, 0.25),
      /** C for aggregate under 16 mm, or of limestone. A run puts it in place of C. */
      fineAggregateC: within(0.05, 0.25),
      k1: within(0, 0.5),
      k1Tension: within(0, 0.5),
      vMin: within(0, 0.06),
      /** The most of fck that VRd,c counts. */
      fckMax: within(12, 90),
      /** 6.2.3(3): whether αcw gains from compression that is not prestress. */
      alphaCwFromAxialForce: z.boolean(),
    }),
    /** 6.2.3(2), and the most where the axial tension reaches fctk,0.05. */
    cotTheta: rising(within(0.4, 4)),
    cotThetaInTension: within(0.4, 4),
    /** 6.4.5: vRd,max over ν fcd, the most that links can multiply vRd,c by, and the last ring to uout over d. */
    punching: group({
      vMax: within(0.1, 0.6),
      kMax: within(1, 3),
      kOut: within(0.5, 2),
      /** k1 of 6.4.4(1), under tension. */
      k1Tension: within(0, 0.5),
      /** Caps vRd,max at this times vRd,c u1 / (β u0), as Norway did until 2018. */
      faceLimit: within(1, 3).nullable(),
      /** The rules that the annex prescribes in place of 6.4. */
      replacedBy: z.string().trim().min(1).max(80).nullable(),
    }),
    /** 6.5.4(4): nodes with no tie, with ties one way, and with more. */
    strutAndTie: group({ k1: within(0.3, 1.2), k2: within(0.3, 1.2), k3: within(0.3, 1.2) }),
    /** Whether Annex J is used, and the factors of J.3(2) and (3) for level and upright links. */
    corbel: group({ annexJ: z.boolean(), k1: within(0.1, 1), k2: within(0.1, 1) }),
    /** 7.2: concrete under characteristic and quasi-permanent load, bars under load and imposed strain, and tendons. */
    stress: group({ k1: strengthShare, k2: strengthShare, k3: strengthShare, k4: strengthShare, k5: strengthShare }),
    crack: group({
      /** 7.3.1(5): wmax. `bars` is under quasi-permanent load, and `tendons` (bonded) under frequent load. */
      limits: byExposure(
        group({
          bars: width,
          barsUnder: z.enum(['quasi-permanent', 'frequent']),
          tendons: width,
          /** The load under which bonded tendons must stay in compressed concrete. */
          decompression: z.enum(['none', 'quasi-permanent', 'frequent']),
          /** The most of kc = cnom / cmin,dur that multiplies the limit of bars and that of tendons; 1 for no factor. */
          kc: pair(within(1, 1.5), within(1, 1.5)),
        }),
      ),
      /** How far inside the compressed concrete a tendon lies. */
      decompressionDepth: within(0, 100),
      /** 7.3.4(3) */
      k3: within(0, 5),
      k4: within(0.1, 1),
      /** 7.3.2(3): hc,eff is at least h − d and so many bar diameters; null for no floor. */
      effectiveHeightFloor: within(0, 5).nullable(),
    }),
    /** 7.4.2(2): K. */
    spanDepth: group({
      simple: within(0.1, 2),
      end: within(0.1, 2),
      inner: within(0.1, 2),
      flatSlab: within(0.1, 2),
      cantilever: within(0.1, 2),
    }),
    /** 8.2(2): k1 within a layer and between layers, and k2. */
    barGap: group({ k1: within(1, 3), k1Layers: within(1, 3), k2: within(0, 20) }),
    /** 8.3(2), in diameters: of bars to 16 mm, and of thicker ones. */
    mandrel: group({ thin: within(2, 20), thick: within(2, 20) }),
    /** 9.2.1.1, 9.2.1.2, 9.2.2 and 9.7 */
    beam: group({
      /** Times fctm/fyk, and a floor. */
      minimumSteel: pair(share, steelRatio),
      maximumSteel: mostSteel,
      beta1: share,
      minimumLinks: within(0, 0.3),
      linkSpacing: within(0.1, 1),
      legSpacing: spacing,
      /** What those two multiply: d, or the distance h′ between the top and bottom bars. */
      spacingDepth: z.enum(['effective', 'between-bars']),
      /** On each face: a share of Ac, and mm²/m. */
      deepMesh: pair(steelRatio, within(0, 1000)),
    }),
    compression: group({
      /** 5.2(5) */
      theta0: within(0.001, 0.02),
      /** 5.8.3.1(1): the factor of A B C / √n; 0 always takes second order. */
      slenderness: within(0, 30),
      /** 5.8.6(3) */
      gammaCE: partialFactor,
      /** 9.5.2 and 9.5.3 */
      column: group({
        thinnestBar: within(6, 20),
        /** Times NEd/fyd, and a floor. */
        minimumSteel: pair(share, steelRatio),
        maximumSteel: mostSteel,
        maximumSteelAtLaps: mostSteel,
        tieSpacing: spacing,
        /** On that spacing, from C55 up or with over 4% of steel. */
        denseTieFactor: strengthShare,
      }),
      /** 9.6.2 and 9.6.3 */
      wall: group({
        verticalSteel: rising(steelRatio, mostSteel),
        /** Times the vertical steel, and a floor. */
        horizontalSteel: pair(share, steelRatio),
        /** A further floor, times fctm/fyk. */
        horizontalByStrength: group({ outer: share, inner: share }),
      }),
    }),
    /** 9.3.1.1(3): main bars, then secondary ones. */
    slabSpacing: group({ general: spacing, peak: spacing, secondary: spacing, secondaryPeak: spacing }),
    /** 9.8.4(1): the pressure above which a footing on rock needs splitting bars, and their least size. */
    footingOnRock: group({ q2: within(1, 20), thinnestBar: within(6, 20) }),
    /** 9.10.2, in kN and m. `most` caps the tie of a beam line. */
    ties: group({
      q1: within(0, 100),
      Q2: within(0, 500),
      internal: within(0, 100),
      q3: within(0, 100),
      Q4: within(0, 500),
      most: within(50, 1000).nullable(),
    }),
    /** 12.3.1(1) */
    plain: group({ alphaCc: strengthShare, alphaCt: strengthShare }),
  });

export type AnnexValues = Readonly<z.output<ReturnType<typeof annexShape>>>;

type Changes<Value> = Value extends readonly unknown[]
  ? Value
  : Value extends object
    ? { readonly [Key in keyof Value]?: Changes<Value[Key]> }
    : Value;

/** Some values of an annex. A list is changed whole. */
export type AnnexChanges = Changes<AnnexValues>;
