import type { MaterialLaw, StrainLimits } from './laws.js';

/** Stress as a polynomial in strain, from the constant term up. */
interface LawPiece {
  readonly from: number;
  readonly to: number;
  readonly coefficients: readonly number[];
}

/** The solver is exact for parabolas, so a piece of higher degree is integrated in this many parts. */
const PARTS_OF_A_CURVE = 6;

/** The pieces ascend and meet. Beyond the outermost, the stress stays as it is at their ends. */
export function piecewisePolynomial(pieces: readonly LawPiece[], limits: StrainLimits): MaterialLaw {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const coefficientsAt = (strain: number) => (pieces.find(({ to }) => strain <= to) ?? last).coefficients;
  return {
    stress(strain) {
      const within = Math.min(last.to, Math.max(first.from, strain));
      return coefficientsAt(within).reduceRight((sum, term) => sum * within + term, 0);
    },
    tangent: (strain) =>
      strain < first.from || strain > last.to
        ? 0
        : coefficientsAt(strain).reduceRight((sum, term, power) => (power > 0 ? sum * strain + power * term : sum), 0),
    breaks: [
      first.from,
      ...pieces.flatMap(({ from, to, coefficients }) => {
        const parts = coefficients.length > 3 ? PARTS_OF_A_CURVE : 1;
        return Array.from({ length: parts }, (_, i) => from + ((to - from) * (i + 1)) / parts);
      }),
    ],
    limits,
  };
}
