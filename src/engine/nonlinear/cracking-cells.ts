// A floor's shells and beams as departures from their linear stiffness.
import type { BarElement } from '../elements/bar.js';
import type { Bar, EngineModel } from '../model.js';
import type { AgedMaterials } from './aged-sections.js';
import type { CrackingBeam, CrackingCell } from './floor-job.js';
import { bentBar, LayeredBar } from './layered-bar.js';
import { LayeredSection, plainMatrix } from './layered-section.js';
import type { Element } from './parts.js';
import { crackedFaces, PlasticPlate } from './plasticity.js';
import { Elastic, PointElement, sheetMatrix } from './point-element.js';
import { bendingCell, cellRows, layeredRows } from './shell-cells.js';

const LAYERS = 10;

export interface Cracking {
  readonly element: Element;
  /** A sum of `CRACKED`. */
  cracked?(): number;
  shrink?(): void;
}

/** What the cells of one stage share. */
export interface Setting {
  /** The share of its stiffness that creep leaves to the linear structure. */
  readonly share: number;
  readonly age: number;
  readonly materials: readonly AgedMaterials[];
  /** Six numbers a node, under the stage's load. */
  readonly linearMotion: Float64Array;
}

/** Makes a cell for each stage, from rows that are formed once. */
type CellMaker = (model: EngineModel, cell: CrackingCell) => (setting: Setting) => Cracking;

/** A lesser moment than this share of the other does not choose a point's diagram. */
const RIVAL = 0.5;

/** One diagram serves a point: that of the bars which its linear moments strain most. */
export const plasticCell: CellMaker = (model, { shell, concrete, bars }) => {
  const rows = cellRows(model, shell);
  const { material, thickness } = model.shells[shell];
  const inertia = thickness ** 3 / (12 * (1 - material.nu ** 2));
  return ({ share, materials, linearMotion }) => {
    const aged = materials[concrete];
    const strips = bars.map((near, layer) => aged.strip(thickness, near, bars[(layer + 2) % 4]));
    const linear = new Elastic(sheetMatrix(share * material.E * inertia, material.nu));
    const [curvature, moments] = [new Float64Array(3), new Float64Array(3)];
    const plates = rows.curvatures.map((own) => {
      curvature.fill(0);
      const count = rows.bending.length;
      for (let k = 0; k < 3 * count; k++)
        curvature[Math.floor(k / count)] += own[k] * linearMotion[rows.bending[k % count]];
      linear.trial(curvature, moments);
      const demands = strips.map((_, layer) => (layer < 2 ? 1 : -1) * moments[layer % 2] + Math.abs(moments[2]));
      const least = RIVAL * Math.max(...demands);
      const usage = demands.map((demand, layer) => (demand >= least ? demand / strips[layer].yieldMoment : 0));
      const { hardening } = strips[Math.max(0, usage.indexOf(Math.max(...usage)))];
      return new PlasticPlate({ rigidity: aged.modulus * inertia, nu: material.nu, hardening, lateral: 0 });
    });
    return {
      element: bendingCell(rows, plates, linear),
      cracked: () => crackedFaces(plates),
      shrink() {
        for (const plate of plates) {
          for (const axis of [0, 1]) {
            const moment = plate.moments[axis];
            const { hardening, shrinkage } = strips[moment < 0 ? axis + 2 : axis];
            const zeta = Math.max(0, 1 - (hardening.first / moment) ** 2);
            plate.free[axis] = (moment < 0 ? -1 : 1) * (zeta * shrinkage.cracked + (1 - zeta) * shrinkage.whole);
          }
        }
      },
    };
  };
};

export const layeredCell: CellMaker = (model, { shell, concrete, bars }) => {
  const { freedoms, slopes, points } = layeredRows(model, shell);
  const { material, thickness } = model.shells[shell];
  const sheets = bars.map(({ area, level }, layer) => ({ thickness: area, level, angle: ((layer % 2) * Math.PI) / 2 }));
  return ({ share, materials }) => {
    const { layers, steel } = materials[concrete];
    const layup = { thickness, layers: LAYERS, concrete: layers, steel, sheets };
    const sections = points.map(() => new LayeredSection(layup));
    const linear = new Elastic(plainMatrix(share * material.E, material.nu, thickness));
    return {
      element: new PointElement(
        freedoms,
        points.map((point, p) => ({
          weight: point.weight,
          rows: point.rows,
          material: sections[p],
          less: linear,
          slopes,
          split: freedoms.length / 2,
        })),
      ),
      cracked: () => sections.reduce((faces, { cracked }) => faces | cracked, 0),
    };
  };
};

/** The greatest tension in a cell's plane under a linear motion. */
export function planeTension(model: EngineModel, shell: number, motion: Float64Array): number {
  const { freedoms, points } = layeredRows(model, shell);
  const [x, y, shear] = [0, 1, 2].map((row) =>
    freedoms.reduce((sum, freedom, k) => sum + points[0].rows[row * freedoms.length + k] * motion[freedom], 0),
  );
  const { E, nu } = model.shells[shell].material;
  return (E / 2) * ((x + y) / (1 - nu) + Math.hypot(x - y, shear) / (1 + nu));
}

export function layeredBeam(bar: Bar, formed: BarElement, beam: CrackingBeam, { share, materials }: Setting): Cracking {
  const { layers, steel } = materials[beam.concrete];
  const linear = Elastic.diagonal([bar.section.A, bar.section.Iy].map((own) => share * bar.material.E * own));
  const element = bentBar(formed, linear, () => new LayeredBar(beam.layers, beam.bars, layers, steel));
  return { element };
}
