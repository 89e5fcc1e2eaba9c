// Reinforcing bars as they are bought and written on drawings. Sizes are in metres, labels in millimetres.

import type { Reinforcement } from '../model/results.js';
import { millimetres } from '../model/units.js';
import { NO_BARS, type Spaced } from './member-bars.js';

export const BAR_DIAMETERS: readonly number[] = [0.008, 0.01, 0.012, 0.016, 0.02, 0.025, 0.032];
export const LINK_DIAMETERS: readonly number[] = [0.008, 0.01, 0.012, 0.016];

export const STEEL_DENSITY = 7850;
/** Laps, hooks and anchorages, as a share of the net length. */
const LAP_ALLOWANCE = 0.15;

export const barArea = (diameter: number): number => (Math.PI * diameter * diameter) / 4;

export const steelPerMetre = ({ diameter, spacing }: Spaced): number => barArea(diameter) / spacing;
export const steelIfAny = (bars?: Spaced): number => (bars ? steelPerMetre(bars) : 0);

/** Such as 12.5, which some countries roll. */
const sizeLabel = (diameter: number): number => Math.round(diameter * 1e4) / 10;

/** Such as `3Ø20`. */
export const countLabel = (count: number, diameter: number): string => `${count}Ø${sizeLabel(diameter)}`;

/** Such as `Ø8/200`. */
export const spacingLabel = (diameter: number, spacing: number): string =>
  spacing >= NO_BARS.spacing ? 'none' : `Ø${sizeLabel(diameter)}/${millimetres(spacing)}`;

/** From the net volume of the bars; the allowance for laps is added here. */
export function designedReinforcement(summary: string, steelVolume: number, concreteVolume: number): Reinforcement {
  const volume = steelVolume * (1 + LAP_ALLOWANCE);
  const ratio = concreteVolume > 0 ? volume / concreteVolume : 0;
  return { origin: 'designed', summary, mass: volume * STEEL_DENSITY, ratio };
}
