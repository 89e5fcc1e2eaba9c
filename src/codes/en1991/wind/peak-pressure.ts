import { type Computed, requirePositive, type Step } from '../../../model/calculation.js';
import type { LoadAnnex, TerrainCategory } from '../../../model/settings.js';
import { windClause } from '../working.js';

export interface Terrain {
  /** Roughness length, m. */
  readonly z0: number;
  /** m. */
  readonly zmin: number;
  readonly kr: number;
}

/** Table 4.1, then the zmin and kr of the Norwegian Table NA.4.1. */
const TERRAINS: Readonly<Record<TerrainCategory, { z0: number; zmin: number; norway: Omit<Terrain, 'z0'> }>> = {
  '0': { z0: 0.003, zmin: 1, norway: { zmin: 2, kr: 0.16 } },
  I: { z0: 0.01, zmin: 1, norway: { zmin: 2, kr: 0.17 } },
  II: { z0: 0.05, zmin: 2, norway: { zmin: 4, kr: 0.19 } },
  III: { z0: 0.3, zmin: 5, norway: { zmin: 8, kr: 0.22 } },
  IV: { z0: 1, zmin: 10, norway: { zmin: 16, kr: 0.24 } },
};

/** kg/m³. */
export const AIR_DENSITY = 1.25;

/** m: the standard covers nothing taller. */
export const GREATEST_HEIGHT = 200;

export function terrainOf(category: TerrainCategory, annex: LoadAnnex): Terrain {
  const { z0, zmin, norway } = TERRAINS[category];
  return annex === 'norway' ? { z0, ...norway } : { z0, zmin, kr: 0.19 * (z0 / 0.05) ** 0.07 };
}

/** Norway: other terrain begins upwind of the site. */
interface RoughnessChange {
  readonly upwind: Terrain;
  /** How many categories rougher the site is; negative if it is smoother. */
  readonly categories: number;
  /** km. */
  readonly distance: number;
}

interface WindAtHeight {
  /** Basic wind velocity, m/s. */
  readonly vb: number;
  /** Height above the ground, m. */
  readonly z: number;
  readonly terrain: Terrain;
  /** Orography factor. */
  readonly co?: number;
  /** Turbulence factor. */
  readonly kI?: number;
  /** kg/m³. */
  readonly rho?: number;
  readonly change?: RoughnessChange;
}

export interface PeakPressure extends Computed {
  /** Mean velocity, m/s. */
  readonly vm: number;
  /** Turbulence intensity. */
  readonly Iv: number;
}

/** The roughness factor, and the kr that sets the turbulence. */
interface Roughness {
  readonly cr: number;
  readonly kr: number;
  readonly steps: readonly Step[];
}

function evenRoughness({ z0, zmin, kr }: Terrain, z: number): Roughness {
  const cr = kr * Math.log(Math.max(z, zmin) / z0);
  const steps = [
    { symbol: 'z0', value: z0, unit: 'm' },
    { symbol: 'kr', value: kr, unit: '' },
    { symbol: 'cr', formula: 'kr ln(z/z0)', value: cr, unit: '' },
  ];
  return { cr, kr, steps };
}

/** NA.4.3.2(2): the wind keeps something of the upwind terrain A for 10 km into the site's terrain B. */
function changedRoughness(site: Roughness, { upwind, categories, distance }: RoughnessChange, z: number): Roughness {
  requirePositive({ distance });
  const before = evenRoughness(upwind, z);
  const settled = Math.min(distance / 10, 1);
  const lag = settled ** (-0.04 * Math.abs(categories));
  const rougher = categories > 0;
  const cs = rougher ? lag : 2 - lag;
  const cr = (rougher ? Math.min : Math.max)(cs * site.cr, before.cr);
  const kr = before.kr * (1 - settled) + site.kr * settled;
  const steps = [
    { symbol: 'cr,A', formula: 'kr,A ln(z/z0,A)', value: before.cr, unit: '', note: 'upwind' },
    { symbol: 'cr,B', formula: 'kr,B ln(z/z0,B)', value: site.cr, unit: '', note: 'at the site' },
    { symbol: 'xB', value: distance, unit: 'km' },
    { symbol: 'cs', formula: `${rougher ? '' : '2 − '}10^(−0.04 |n| log10(xB/10))`, value: cs, unit: '' },
    { symbol: 'cr', formula: `${rougher ? 'min' : 'max'}(cs cr,B, cr,A)`, value: cr, unit: '' },
    { symbol: 'kr', formula: 'kr,A (1 − xB/10) + kr,B xB/10', value: kr, unit: '' },
  ];
  return { cr, kr, steps };
}

/** Peak velocity pressure qp, kN/m². */
export function peakPressure({
  vb,
  z,
  terrain,
  co = 1,
  kI = 1,
  rho = AIR_DENSITY,
  change,
}: WindAtHeight): PeakPressure {
  requirePositive({ vb, z, co, kI, rho });
  const site = evenRoughness(terrain, z);
  const { cr, kr, steps } = change ? changedRoughness(site, change, z) : site;
  const vm = cr * co * vb;
  const Iv = (kr * vb * kI) / vm;
  const qp = ((1 + 7 * Iv) * 0.5 * rho * vm ** 2) / 1000;
  const working = windClause('4.5', [
    { symbol: 'vb', value: vb, unit: 'm/s' },
    { symbol: 'z', value: Math.max(z, terrain.zmin), unit: 'm', ...(z < terrain.zmin && { note: 'zmin governs' }) },
    ...steps,
    { symbol: 'co', value: co, unit: '' },
    { symbol: 'kI', value: kI, unit: '' },
    { symbol: 'ρ', value: rho, unit: 'kg/m³' },
    { symbol: 'vm', formula: 'cr co vb', value: vm, unit: 'm/s' },
    { symbol: 'Iv', formula: 'kr vb kI / vm', value: Iv, unit: '' },
    { symbol: 'qp', formula: '(1 + 7 Iv) ρ vm² / 2', value: qp, unit: 'kN/m²' },
  ]);
  return { ...working, vm, Iv };
}
