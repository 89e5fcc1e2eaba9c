/** Three-point Gauss-Legendre rule on 0 to 1: exact up to degree five. */
export const GAUSS_POINTS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
export const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];
