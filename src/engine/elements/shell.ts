import { EngineError } from '../engine-error.js';
import type { EngineModel } from '../model.js';
import { type BlockSink, rotateBlock } from './blocks.js';
import { Facet } from './facet.js';
import { Membrane } from './membrane.js';
import { Plate } from './plate.js';
import { writePlateResultants } from './plate-resultants.js';
import { WIDTH } from './strain-rows.js';

const MEMBRANE_FREEDOMS = [0, 1, 5];
const PLATE_FREEDOMS = [2, 3, 4];

// One set of work arrays serves every shell in turn.
const facet = new Facet();
const membrane = new Membrane(facet);
const plate = new Plate(facet);
const block = new Float64Array(36);
const membraneMotion = new Float64Array(WIDTH);
const plateMotion = new Float64Array(WIDTH);

function form(model: EngineModel, index: number): void {
  facet.place(model, index);
  membrane.form(model.shells[index]);
  plate.form(model.shells[index]);
}

export function addShellStiffness(model: EngineModel, index: number, sink: BlockSink): void {
  const { nodes } = model.shells[index];
  form(model, index);
  for (let i = 0; i < nodes.length; i++) {
    for (let j = 0; j <= i; j++) {
      block.fill(0);
      membrane.rows.writeStiffness(i, j, block, MEMBRANE_FREEDOMS);
      plate.rows.writeStiffness(i, j, block, PLATE_FREEDOMS);
      if (i === j && !(block[0] > 0 && block[14] > 0))
        throw new EngineError('shell', index, 'has no positive stiffness');
      addWarpArms(facet.warp[i], facet.warp[j]);
      rotateBlock(block, facet.axes);
      sink.add(nodes[i], nodes[j], block);
    }
  }
}

/** Rigid arms from the nodes down to the mean plane keep a warped shell's rigid-body modes exact. */
function addWarpArms(rowWarp: number, columnWarp: number): void {
  if (rowWarp === 0 && columnWarp === 0) return;
  for (let row = 0; row < 36; row += 6) {
    block[row + 3] += columnWarp * block[row + 1];
    block[row + 4] -= columnWarp * block[row];
  }
  for (let column = 0; column < 6; column++) {
    block[18 + column] += rowWarp * block[6 + column];
    block[24 + column] -= rowWarp * block[column];
  }
}

/** Writes the area that each corner carries, and returns the shell's whole area. */
export function tributaryAreas(model: EngineModel, index: number, areas: Float64Array): number {
  facet.place(model, index);
  for (let i = 0; i < facet.corners; i++) areas[i] = facet.tributaryArea(i);
  return facet.area;
}

/**
 * Writes 32 numbers a case from `offset`: for each of four corners (a triangle repeats its third),
 * [nx, ny, nxy, mx, my, mxy, qx, qy] per metre in local axes. Tension and sagging are positive, and
 * qx = ∂mx/∂x + ∂mxy/∂y. The shears are the element's mean, the same at every corner.
 */
export function shellResultants(
  model: EngineModel,
  shellIndex: number,
  displacementsByCase: readonly Float64Array[],
  out: Float64Array,
  offset: number,
): void {
  const { nodes } = model.shells[shellIndex];
  form(model, shellIndex);
  for (let i = 0; i < displacementsByCase.length; i++) {
    const at = offset + 32 * i;
    gatherMotion(nodes, displacementsByCase[i]);
    membrane.writeResultants(membraneMotion, out, at);
    writePlateResultants(plate, plateMotion, out, at);
    if (nodes.length === 3) for (let k = 0; k < 8; k++) out[at + 24 + k] = out[at + 16 + k];
  }
}

function gatherMotion(nodes: readonly number[], displacements: Float64Array): void {
  for (let i = 0; i < nodes.length; i++) {
    const at = 6 * nodes[i];
    const rx = component(0, displacements, at + 3);
    const ry = component(1, displacements, at + 3);
    membraneMotion[3 * i] = component(0, displacements, at) - facet.warp[i] * ry;
    membraneMotion[3 * i + 1] = component(1, displacements, at) + facet.warp[i] * rx;
    membraneMotion[3 * i + 2] = component(2, displacements, at + 3);
    plateMotion[3 * i] = component(2, displacements, at);
    plateMotion[3 * i + 1] = rx;
    plateMotion[3 * i + 2] = ry;
  }
  for (let k = 3 * nodes.length; k < WIDTH; k++) membraneMotion[k] = plateMotion[k] = 0;
}

function component(axis: number, values: Float64Array, at: number): number {
  const { axes } = facet;
  return axes[3 * axis] * values[at] + axes[3 * axis + 1] * values[at + 1] + axes[3 * axis + 2] * values[at + 2];
}
