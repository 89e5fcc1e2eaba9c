// Exposure classes, and how those of one code are read under another.

export const EXPOSURE_CLASSES = ['X0', 'XC1', 'XC2', 'XC3', 'XC4', 'XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3'] as const;
export type EuropeanExposure = (typeof EXPOSURE_CLASSES)[number];

/** AS 3600-2009 Table 4.3. */
export const AUSTRALIAN_EXPOSURES = ['A1', 'A2', 'B1', 'B2', 'C1', 'C2'] as const;
export type AustralianExposure = (typeof AUSTRALIAN_EXPOSURES)[number];

export const EXPOSURES = [...EXPOSURE_CLASSES, ...AUSTRALIAN_EXPOSURES] as const;
export type ExposureClass = EuropeanExposure | AustralianExposure;

/** Neither standard gives this. It matches their descriptions, and takes the harsher class where two fit. */
const AUSTRALIAN: Readonly<Record<EuropeanExposure, AustralianExposure>> = {
  X0: 'A2',
  XC1: 'A2',
  XC2: 'B1',
  XC3: 'B1',
  XC4: 'B1',
  XD1: 'B2',
  XD2: 'B2',
  XD3: 'C2',
  XS1: 'B2',
  XS2: 'B2',
  XS3: 'C2',
};

export const isAustralian = (exposure: ExposureClass): exposure is AustralianExposure => !(exposure in AUSTRALIAN);

export const australianExposure = (exposure: ExposureClass): AustralianExposure =>
  isAustralian(exposure) ? exposure : AUSTRALIAN[exposure];

/** The settings refuse an Australian class under any other code. */
export function europeanExposure(exposure: ExposureClass): EuropeanExposure {
  if (isAustralian(exposure)) throw new RangeError(`${exposure} is an exposure class of AS 3600`);
  return exposure;
}
