import { PER_CORNER, RESULTANT } from '../../analysis/solution.js';

/** For every corner of every cell, the design moment of each layer of bars, in the order of `SLAB_LAYERS`. */
export interface MomentEnvelope {
  readonly moments: Float64Array;
  /** The index of the field that gives each moment. */
  readonly governing: Uint16Array;
}

/**
 * Wood's rules (Concrete 2(2), 1968) for one layer of bars, with tension on its face positive. The twisting moment
 * adds to both directions; where the bars across need nothing, these take the twist that is left.
 */
export function woodArmer(along: number, across: number, twisting: number): number {
  const twist = Math.abs(twisting);
  return Math.max(0, along + (across + twist < 0 ? (twist * twist) / -across : twist));
}

/** Each face takes half of the membrane forces, written as a moment over `leverArm`. Compression is not relied on. */
export function momentEnvelope(
  fields: readonly Float64Array[],
  leverArm: number,
  leverArmY = leverArm,
): MomentEnvelope {
  const corners = fields[0].length / PER_CORNER;
  const moments = new Float64Array(4 * corners);
  const governing = new Uint16Array(4 * corners);
  fields.forEach((field, index) => {
    for (let corner = 0; corner < corners; corner++) {
      const at = corner * PER_CORNER;
      const nx = field[at + RESULTANT.nx];
      const ny = field[at + RESULTANT.ny];
      const fromTensionX = (woodArmer(nx, ny, field[at + RESULTANT.nxy]) * leverArm) / 2;
      const fromTensionY = (woodArmer(ny, nx, field[at + RESULTANT.nxy]) * leverArmY) / 2;
      for (let layer = 0; layer < 4; layer++) {
        const sign = layer < 2 ? 1 : -1;
        const mx = sign * field[at + RESULTANT.mx] + fromTensionX;
        const my = sign * field[at + RESULTANT.my] + fromTensionY;
        const mxy = field[at + RESULTANT.mxy];
        const moment = layer % 2 === 0 ? woodArmer(mx, my, mxy) : woodArmer(my, mx, mxy);
        // A moment that is not a number must reach the design, which refuses it.
        if (moment <= moments[4 * corner + layer]) continue;
        moments[4 * corner + layer] = moment;
        governing[4 * corner + layer] = index;
      }
    }
  });
  return { moments, governing };
}
