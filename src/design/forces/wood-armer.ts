import { PER_CORNER, RESULTANT } from '../../analysis/solution.js';

/** For every corner of every cell, the design moment of each layer of bars, in the order of `SLAB_LAYERS`. */
export interface MomentEnvelope {
  readonly moments: Float64Array;
  /** The index of the field that gives each moment. */
  readonly governing: Uint16Array;
}

/**
 * Wood's rules (Concrete 2(2), 1968) for the bars of one face, with tension on that face positive. The twisting moment
 * adds to both directions; where one needs no bars, the other takes the twist that is left.
 */
export function woodArmer(mx: number, my: number, mxy: number): [x: number, y: number] {
  const twist = Math.abs(mxy);
  if (mx + twist < 0) return [0, Math.max(0, my + (twist * twist) / -mx)];
  if (my + twist < 0) return [Math.max(0, mx + (twist * twist) / -my), 0];
  return [mx + twist, my + twist];
}

/** Each face takes half of the membrane forces, written as a moment over `leverArm`. Compression is not relied on. */
export function momentEnvelope(fields: readonly Float64Array[], leverArm: number): MomentEnvelope {
  const corners = fields[0].length / PER_CORNER;
  const moments = new Float64Array(4 * corners);
  const governing = new Uint16Array(4 * corners);
  fields.forEach((field, index) => {
    for (let corner = 0; corner < corners; corner++) {
      const at = corner * PER_CORNER;
      const [tensionX, tensionY] = woodArmer(
        field[at + RESULTANT.nx],
        field[at + RESULTANT.ny],
        field[at + RESULTANT.nxy],
      );
      for (let face = 0; face < 2; face++) {
        const sign = face === 0 ? 1 : -1;
        const [x, y] = woodArmer(
          sign * field[at + RESULTANT.mx] + (tensionX * leverArm) / 2,
          sign * field[at + RESULTANT.my] + (tensionY * leverArm) / 2,
          field[at + RESULTANT.mxy],
        );
        const slot = 4 * corner + 2 * face;
        if (x > moments[slot]) [moments[slot], governing[slot]] = [x, index];
        if (y > moments[slot + 1]) [moments[slot + 1], governing[slot + 1]] = [y, index];
      }
    }
  });
  return { moments, governing };
}
