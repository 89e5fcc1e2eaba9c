// What keeps the verdict on a base provisional, besides its soil.
import { UNCONFIRMED_SLOPE } from '../codes/en1997/stability.js';
import { isWidelyEccentric } from '../design/footing/on-ground.js';
import type { Check } from '../model/check.js';
import { slidesOnStrength, strengthKeysOf } from '../model/ground-settings.js';
import type { Settings } from '../model/settings.js';

/** Below this utilization, no likely soil would let it slide. */
const SAFE_SLIDING = 0.5;

export function groundGuesses(checks: readonly Check[], settings: Settings): string[] {
  const { ground, given, annex } = settings;
  const resisting = slidesOnStrength(settings) ? strengthKeysOf(ground) : ['ground.friction'];
  const nearlySlides = checks.some(({ id, utilization }) => id === 'sliding' && (utilization ?? 1) > SAFE_SLIDING);
  const isExcluded =
    annex === 'no' && ground.bearing === 'annex-d' && checks.some(({ id }) => id === 'ground-pressure');
  const isBolted = checks.some(({ id }) => id === 'bolt-length');
  return [
    ...(nearlySlides && resisting.some((key) => !given.includes(key)) ? ['friction on the ground assumed'] : []),
    ...(checks.some(isWidelyEccentric) ? ['resultant near the edge of the base'] : []),
    ...(checks.some(({ clause }) => clause.includes(UNCONFIRMED_SLOPE)) ? ['factors for a slope are unconfirmed'] : []),
    ...(isBolted && !given.includes('ground.boltBond') ? ['bond of rock bolts assumed'] : []),
    ...(isBolted ? ['anchorage in the rock is unconfirmed'] : []),
    ...(isExcluded ? ['the annex excludes Annex D of EN 1997-1'] : []),
  ];
}
