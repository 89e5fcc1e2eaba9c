interface RootSearch {
  readonly guess: number;
  /** The first stride away from the guess. */
  readonly step: number;
  readonly low: number;
  readonly high: number;
  /** On the function's value. */
  readonly tolerance: number;
}

const MOST_ITERATIONS = 100;

/**
 * A root of a function that is negative at `low` and positive at `high`, or NaN when none is bracketed.
 * The last call of `f` is at the root, so whatever it leaves behind belongs to the answer.
 */
export function findRoot(f: (x: number) => number, { guess, step, low, high, tolerance }: RootSearch): number {
  let a = guess;
  let fa = f(a);
  if (Math.abs(fa) <= tolerance) return a;
  let stride = fa > 0 ? -step : step;
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const b = Math.min(high, Math.max(low, a + stride));
    if (b === a) break;
    const fb = f(b);
    if (Math.abs(fb) <= tolerance) return b;
    if (fa * fb < 0) return narrow(f, a, fa, b, fb, tolerance);
    // Aim a little past where the secant meets zero.
    const ahead = fb / (fa - fb);
    stride *= ahead > 0 ? Math.min(4, Math.max(0.25, 1.2 * ahead)) : 4;
    a = b;
    fa = fb;
  }
  return Number.NaN;
}

/** Chandrupatla's method: inverse quadratic steps where they are safe, halving where they are not. */
function narrow(f: (x: number) => number, b: number, fb: number, a: number, fa: number, tolerance: number): number {
  let share = Math.min(0.99, Math.max(0.01, fa / (fa - fb)));
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Math.abs(fx) <= tolerance || Math.abs(b - a) < 1e-14) return x;
    const crossed = fx * fa < 0;
    const c = crossed ? b : a;
    const fc = crossed ? fb : fa;
    if (crossed) {
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    share =
      phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
        ? ((fa / (fb - fa)) * fc) / (fb - fc) + ((((c - a) / (b - a)) * fa) / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
  }
  return Number.NaN;
}
