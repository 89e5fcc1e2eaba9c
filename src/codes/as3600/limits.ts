// A measure with the least or the most that a clause allows. One that is not known gives no limit.

import { bounded } from '../beam-limit.js';
import type { BeamLimit } from '../beam-rules.js';
import { cite } from './working.js';

export const least = bounded('least', cite);
export const most = bounded('most', cite);

const spareOf = ({ bound, value, limit }: BeamLimit): number => (bound === 'least' ? value / limit : limit / value);

/** Of rules of which any one will do. */
export const easiest = (limits: readonly BeamLimit[]): BeamLimit[] => [
  limits.reduce((a, b) => (spareOf(b) > spareOf(a) ? b : a)),
];
