// The factors k of 6.3.3: Annex A, Annex B, and EN 1993-1-2 4.2.3.5.
import type { Step } from '../../model/calculation.js';
import type { MomentFactors } from './moment-factors.js';
import { isClosed, type SteelSection } from './section.js';
import { given, worked } from './working.js';

/** One way of buckling under the axial force. */
export interface Strut {
  readonly lambda: number;
  readonly chi: number;
  /** NEd/Nb,Rd and NEd/Ncr. */
  readonly n: number;
  readonly ofCritical: number;
}

export interface BeamColumn {
  readonly section: SteelSection;
  readonly isPlastic: boolean;
  readonly y: Strut;
  /** Bending about z alone, and the worse of that and twisting. */
  readonly z: Strut;
  readonly weak: Strut;
  /** NEd/Ncr,T. */
  readonly ofTorsional: number;
  readonly shapes: { readonly y: MomentFactors; readonly z: MomentFactors; readonly lateral: MomentFactors };
  /** Absent where it cannot twist. λ0 is under a uniform moment. */
  readonly lateral?: { readonly lambda0: number; readonly C1: number; readonly chi: number };
  /** The sizes of the forces, and fy/γM0. */
  readonly N: number;
  readonly My: number;
  readonly Mz: number;
  readonly fyd: number;
  /** √(ky,θ/kE,θ) in a fire. */
  readonly heat: number;
}

interface Factors {
  readonly kyy: number;
  readonly kyz: number;
  readonly kzy: number;
  readonly kzz: number;
  readonly steps: () => Step[];
}

export function annexB({ section, isPlastic, y, weak: z, shapes, lateral }: BeamColumn): Factors {
  const [Cmy, Cmz, CmLT] = [shapes.y.Cm, shapes.z.Cm, shapes.lateral.Cm];
  const usual = ({ lambda, n }: Strut): number =>
    1 + (isPlastic ? Math.min(lambda - 0.2, 0.8) : 0.6 * Math.min(lambda, 1)) * Math.min(n, 1);
  const nz = Math.min(z.n, 1);
  const kyy = Cmy * usual(y);
  const kzz = Cmz * (isPlastic && !isClosed(section.shape) ? 1 + Math.min(2 * z.lambda - 0.6, 1.4) * nz : usual(z));
  const twisting = 1 - ((isPlastic ? 0.1 : 0.05) * Math.min(z.lambda, 1) * nz) / (CmLT - 0.25);
  const free = isPlastic && z.lambda < 0.4 ? Math.min(0.6 + z.lambda, twisting) : twisting;
  const kzy = lateral ? free : (isPlastic ? 0.6 : 0.8) * kyy;
  const steps = (): Step[] => [given('Cmy', Cmy), given('Cmz', Cmz), ...(lateral ? [given('CmLT', CmLT)] : [])];
  return { kyy, kyz: (isPlastic ? 0.6 : 1) * kzz, kzy, kzz, steps };
}

/** Cyy, Cyz, Czy and Czz of Table A.1, each with what else divides its k. */
function plasticity(member: BeamColumn, aLT: number, Cmy: number, Cmz: number): number[] {
  const { section, y, z, N, My, Mz, fyd, lateral = { lambda0: 0, chi: 1 } } = member;
  const { A, Wely, Welz, Wply, Wplz } = section;
  const [wy, wz] = [Math.min(1.5, Wply / Wely), Math.min(1.5, Wplz / Welz)];
  const [npl, my, mz] = [N / (A * fyd), My / (lateral.chi * Wply * fyd), Mz / (Wplz * fyd)];
  const [l0, most, lz4] = [lateral.lambda0, Math.max(y.lambda, z.lambda), z.lambda ** 4];
  const bLT = 0.5 * aLT * l0 ** 2 * my * mz;
  const cLT = (10 * aLT * l0 ** 2 * my) / ((5 + lz4) * Cmy);
  const dLT = (2 * aLT * l0 * my * mz) / ((0.1 + lz4) * Cmy * Cmz);
  const eLT = (1.7 * aLT * l0 * my) / ((0.1 + lz4) * Cmy);
  const own = (w: number, Cm: number, lost: number, least: number): number =>
    Math.max(least, 1 + (w - 1) * ((2 - (1.6 / w) * Cm ** 2 * (most + most ** 2)) * npl - lost));
  const crossed = (w: number, other: number, Cm: number, lost: number, least: number): number =>
    Math.max(
      least,
      (1 + (w - 1) * ((2 - (14 * Cm ** 2 * most ** 2) / w ** 5) * npl - lost)) / (0.6 * Math.sqrt(w / other)),
    );
  return [
    own(wy, Cmy, bLT, Wely / Wply),
    crossed(wz, wy, Cmz, cLT, Welz / Wplz),
    crossed(wy, wz, Cmy, dLT, Wely / Wply),
    own(wz, Cmz, eLT, Welz / Wplz),
  ];
}

/** It needs an axial force under every critical one. */
export function annexA(member: BeamColumn): Factors {
  const { section, isPlastic, y, z, ofTorsional, shapes, lateral, N, My } = member;
  const start = ({ Cm0: [fixed, perLoad] }: MomentFactors, { ofCritical }: Strut): number =>
    fixed + perLoad * ofCritical;
  const [Cmy0, Cmz] = [start(shapes.y, y), start(shapes.z, z)];
  const aLT = Math.max(0, 1 - section.It / section.Iy);
  const spare = (1 - z.ofCritical) * (1 - ofTorsional);
  const twists = lateral !== undefined && lateral.lambda0 > 0.2 * Math.sqrt(lateral.C1) * spare ** 0.25;
  const raised = N > 0 ? aLT * Math.sqrt((My / N) * (section.A / section.Wely)) : Infinity;
  const Cmy = twists ? 1 - (1 - Cmy0) / (1 + raised) : Cmy0;
  const CmLT = twists ? Math.max(1, (Cmy ** 2 * aLT) / Math.sqrt(spare)) : 1;
  const [muY, muZ] = [y, z].map(({ ofCritical, chi }) => (1 - ofCritical) / (1 - chi * ofCritical));
  const [Cyy, Cyz, Czy, Czz] = isPlastic ? plasticity(member, aLT, Cmy, Cmz) : [1, 1, 1, 1];
  const [aboutY, aboutZ] = [(Cmy * CmLT) / (1 - y.ofCritical), Cmz / (1 - z.ofCritical)];
  const steps = (): Step[] => [
    given('Cmy', Cmy),
    given('Cmz', Cmz),
    given('CmLT', CmLT),
    worked('μy', '(1 − NEd/Ncr,y)/(1 − χy NEd/Ncr,y)', muY),
    worked('μz', '(1 − NEd/Ncr,z)/(1 − χz NEd/Ncr,z)', muZ),
    ...(isPlastic ? [given('Cyy', Cyy), given('Czz', Czz)] : []),
  ];
  return {
    kyy: (aboutY * muY) / Cyy,
    kyz: (aboutZ * muY) / Cyz,
    kzy: (aboutY * muZ) / Czy,
    kzz: (aboutZ * muZ) / Czz,
    steps,
  };
}

/** kyy is the ky of 4.21a, and kzy the kLT of 4.21b. */
export function inFire({ y, weak: z, shapes, heat }: BeamColumn): Factors {
  const [betaY, betaZ, betaLT] = [shapes.y.betaM, shapes.z.betaM, shapes.lateral.betaM];
  const muY = Math.min(0.8, (2 * betaY - 5) * Math.min(y.lambda, 1.1 * heat) + 0.44 * betaY + 0.29);
  const muZ = Math.min(0.8, (1.2 * betaZ - 3) * z.lambda + 0.71 * betaZ - 0.29);
  const muLT = Math.min(0.9, 0.15 * z.lambda * betaLT - 0.15);
  const k = (mu: number, { n }: Strut, most: number): number => Math.min(most, 1 - mu * Math.min(n, 1));
  const steps = (): Step[] => [
    given('βM,y', betaY),
    given('βM,z', betaZ),
    worked('μy', '(2 βM,y − 5) λy + 0.44 βM,y + 0.29 ≤ 0.8', muY),
    worked('μz', '(1.2 βM,z − 3) λz + 0.71 βM,z − 0.29 ≤ 0.8', muZ),
    worked('μLT', '0.15 λz βM,LT − 0.15 ≤ 0.9', muLT),
  ];
  return { kyy: k(muY, y, 3), kyz: k(muZ, z, 3), kzy: k(muLT, z, 1), kzz: k(muZ, z, 3), steps };
}
