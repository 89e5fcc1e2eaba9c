/** Three-point Gauss-Legendre rule on 0 to 1: exact up to degree five. */
export const GAUSS_POINTS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
export const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

type GaussRule = readonly (readonly [point: number, weight: number])[];

/** The Gauss-Legendre rule of any order on 0 to 1, by Newton's method on Legendre's polynomial. */
export const gaussRule = (order: number): GaussRule =>
  Array.from({ length: order }, (_, i) => {
    let [x, slope] = [-Math.cos((Math.PI * (i + 0.75)) / (order + 0.5)), 1];
    for (let step = 0; step < 8; step++) {
      let [lower, value] = [1, x];
      for (let n = 2; n <= order; n++) [lower, value] = [value, ((2 * n - 1) * x * value - (n - 1) * lower) / n];
      slope = (order * (x * value - lower)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
