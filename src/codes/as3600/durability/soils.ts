// 4.8: aggressive soils.
import type { AustralianSettings } from '../../../model/australian-settings.js';
import { AUSTRALIAN_EXPOSURES, type AustralianExposure } from '../../../model/exposure.js';

type Soil = Pick<AustralianSettings, 'soilSulfate' | 'waterSulfate' | 'soilPh' | 'soilConditions' | 'soilSalinity'>;

export const harshest = (...classes: AustralianExposure[]): AustralianExposure =>
  AUSTRALIAN_EXPOSURES[Math.max(...classes.map((one) => AUSTRALIAN_EXPOSURES.indexOf(one)))];

const SULFATE_CLASSES = { A: ['A2', 'B1', 'B2', 'C2'], B: ['A1', 'A2', 'B1', 'B2'] } as const;

/** Table 4.8.1, by the worst of its three measures. A value on a boundary takes the harsher row. */
export function sulfateExposure({ soilSulfate, waterSulfate, soilPh, soilConditions }: Soil): AustralianExposure {
  const row = Math.max(
    [5000, 10_000, 20_000].filter((from) => soilSulfate >= from).length,
    [1000, 3000, 10_000].filter((from) => waterSulfate >= from).length,
    [5.5, 4.5, 4].filter((from) => soilPh <= from).length,
  );
  return SULFATE_CLASSES[soilConditions][row];
}

const SALINE_ROWS = [
  { from: 4, exposure: 'A2', cover: 45 },
  { from: 8, exposure: 'B1', cover: 50 },
  { from: 16, exposure: 'B2', cover: 55 },
] as const;

/** Table 4.8.2, whose least grades are those of its classes. Undefined where the soil is not saline. */
export const salineRow = ({ soilSalinity }: Soil): { exposure: AustralianExposure; cover: number } | undefined =>
  SALINE_ROWS.findLast(({ from }) => soilSalinity >= from);

/** Of a face on the ground: at least that of Table 4.3, item 1. */
export const soilExposure = (soil: Soil, membrane: boolean): AustralianExposure =>
  harshest(membrane ? 'A1' : 'A2', sulfateExposure(soil), salineRow(soil)?.exposure ?? 'A1');
