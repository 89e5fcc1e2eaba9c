// A transparent roof, whose loss of heat melts its snow.
import { z } from 'zod';
import { quantity } from './number-field.js';

export const glazingSchema = z.strictObject({
  transmittance: quantity('The U-value', 'W/m²K', 0.1, 10),
  surfaceResistance: quantity(
    'The outer resistance Re that the U-value includes, otherwise 0',
    'm²K/W',
    0,
    0.09,
  ).optional(),
  indoorTemperature: quantity('The lowest expected in winter', '°C', -50, 50),
  coldFebruary: z.boolean().describe('Whether February averages under −8 °C'),
});

export type Glazing = Readonly<z.output<typeof glazingSchema>>;

export const describeGlazing = ({ transmittance, indoorTemperature }: Glazing): string =>
  `U = ${transmittance} W/m²K over ${indoorTemperature} °C`;
