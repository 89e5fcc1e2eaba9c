// A floor on a rectangular grid, solved with a given area of bars in each of its cells and beams.
import { CRACKED_TORSION } from '../../analysis/stiffness.js';
import { STEEL_MODULUS, secantModulus, tensileStrength } from '../../codes/nbr6118/materials.js';
import { woodArmer } from '../../design/forces/wood-armer.js';
import { type FloorPath, type PlasticFloor, solvePlasticFloor } from '../../engine/nonlinear/plastic-floor.js';
import { hardeningOf, linearHardening } from '../../engine/nonlinear/plasticity.js';
import { divisions } from '../../geometry/intervals.js';
import { rectangle } from '../../geometry/polygon.js';
import { distance2 } from '../../geometry/vector.js';
import { remembered } from '../../model/remembered.js';
import { sectionConstants } from '../../sections/constants.js';
import { type MeanMaterials, type Trilinear, trilinear } from '../../sections/trilinear.js';
import { gradeStrength, KILO, MM } from '../fields.js';
import type { FloorInput } from './floor-input.js';
import { type Grid, gridOf } from './plan.js';
import { MEGA, steppingOf } from './shared.js';

/** NBR 8681:1984 splits the factor 1.4: the first goes on the load, and the second on what the analysis finds. */
export const [ON_LOAD, ON_EFFECT] = [1.25, 1.12];
const [UNIT_WEIGHT, NU] = [25e3, 0.2];
const LOAD_SHARES = [0.5, 0.6, 0.7, 0.8, 0.9, 1];

/** A cell of the slab, or a length of beam. */
interface Part {
  readonly isBeam: boolean;
  /** Its area or length. */
  readonly extent: number;
}

export interface Solved {
  readonly path: FloorPath;
  /** By part: the moments that its bars must take at the bottom and at the top, each along x and y. A beam has two. */
  readonly moments: readonly (readonly number[])[];
}

export class FloorModel {
  readonly grid: Grid;
  /** The cells, then the lengths of beam. */
  readonly parts: readonly Part[];
  readonly materials: MeanMaterials;
  private readonly beams: readonly (readonly [number, number])[];
  private readonly across: number;

  constructor(readonly input: FloorInput) {
    const [xs, ys] = [input.spansX, input.spansY].map((spans) => {
      const lines = [0];
      for (const span of spans) {
        const from = lines[lines.length - 1];
        lines.push(...divisions([from, from + span], input.cells).slice(1));
      }
      return lines;
    });
    this.grid = gridOf(xs, ys);
    this.across = xs.length;
    const { nodes, cells } = this.grid;
    const hasBeam = (line: number, count: number): boolean =>
      input.beams !== undefined && (input.beams.on === 'grid' ? line % input.cells === 0 : line % (count - 1) === 0);
    this.beams = nodes.flatMap((_, node) => {
      const [i, j] = [node % xs.length, Math.floor(node / xs.length)];
      return [
        ...(i < xs.length - 1 && hasBeam(j, ys.length) ? [[node, node + 1] as const] : []),
        ...(j < ys.length - 1 && hasBeam(i, xs.length) ? [[node, node + xs.length] as const] : []),
      ];
    });
    const length = (a: number, b: number): number => distance2(nodes[a], nodes[b]);
    this.parts = [
      ...cells.map(([a, b, c]) => ({ isBeam: false, extent: length(a, b) * length(b, c) })),
      ...this.beams.map(([a, b]) => ({ isBeam: true, extent: length(a, b) })),
    ];
    const fck = gradeStrength(input.concreteGrade);
    this.materials = {
      modulus: (2 / 3) * MEGA * secantModulus(fck),
      strength: MEGA * (fck + 3.5),
      tensileStrength: MEGA * (input.flexuralStrength ?? 1.5 * tensileStrength(fck)),
      steelModulus: MEGA * STEEL_MODULUS,
      steelStrength: MEGA * input.barStrength,
    };
  }

  /** A metre of the slab, or a beam. */
  section(isBeam: boolean): { width: number; depth: number; effectiveDepth: number } {
    const { beams, thickness, axisDistance } = this.input;
    const [width, depth] = isBeam && beams ? [MM * beams.width, MM * beams.depth] : [1, MM * thickness];
    return { width, depth, effectiveDepth: depth - MM * axisDistance };
  }

  diagram(isBeam: boolean, area: number): Trilinear {
    const { effectiveDepth, ...size } = this.section(isBeam);
    const tensileStrength = (isBeam ? 0.8 : 1) * this.materials.tensileStrength;
    return trilinear({ ...size, tension: { area, depth: effectiveDepth } }, { ...this.materials, tensileStrength });
  }

  /** With the `areas` of each part, or else elastic. The moments are means over a cell, times `onEffect`. */
  solve(factor: number, onEffect: number, areas?: readonly number[]): Solved {
    const hardenings = [false, true].map((isBeam) =>
      remembered((area: number) => {
        const { cracking, yielding, ultimate } = this.diagram(isBeam, area);
        return hardeningOf([cracking, yielding, ultimate]);
      }),
    );
    const hardeningAt = (part: number) =>
      areas ? hardenings[Number(this.parts[part].isBeam)](areas[part]) : linearHardening(Infinity);
    const factors = (areas ? LOAD_SHARES : [1]).map((share) => share * factor);
    const path = solvePlasticFloor(this.floor(hardeningAt), steppingOf(this.input.solver, factors));
    const ofCells = path.plates.map((points) => {
      const [x, y, twist] = [0, 1, 2].map((k) =>
        points.reduce((sum, { moments }) => sum + moments[k] / points.length, 0),
      );
      return [1, -1].flatMap((sense) => [
        woodArmer(sense * x, sense * y, twist),
        woodArmer(sense * y, sense * x, twist),
      ]);
    });
    const ofBeams = path.beamMoments.map((ends) => [Math.max(0, ...ends), -Math.min(0, ...ends)]);
    return { path, moments: [...ofCells, ...ofBeams].map((own) => own.map((moment) => onEffect * moment)) };
  }

  /** The deflection that comes nearest to its limit. Without columns, only the walls bound a panel. */
  worstSag(sags: readonly number[]): { sag: number; span: number } {
    const { spansX, spansY, cells, columns } = this.input;
    const spanAt = (spans: readonly number[], line: number): number =>
      columns
        ? Math.min(...[line - 1, line].map((own) => spans[Math.floor(own / cells)] ?? Infinity))
        : spans.reduce((sum, span) => sum + span);
    return sags
      .map((sag, node) => ({
        sag,
        span: Math.min(spanAt(spansX, node % this.across), spanAt(spansY, Math.floor(node / this.across))),
      }))
      .reduce((a, b) => (b.sag / b.span > a.sag / a.span ? b : a));
  }

  private floor(hardeningAt: (part: number) => PlasticFloor['cells'][number]['hardening']): PlasticFloor {
    const { input, grid, across } = this;
    const E = this.materials.modulus;
    const thickness = MM * input.thickness;
    const { width, depth } = this.section(true);
    const GJ = (CRACKED_TORSION * E * sectionConstants(rectangle(width, depth)).torsion) / (2 + 2 * NU);
    const pressure = KILO * input.load + UNIT_WEIGHT * thickness;
    const ribWeight = UNIT_WEIGHT * width * Math.max(0, depth - thickness);
    const { columns, walls, cells } = input;
    const [a, b] = columns?.size.map((side) => MM * side) ?? [0, 0];
    const turning = columns ? ((columns.above ? 8 : 4) * E * a * b) / (12 * columns.height) : 0;
    const up = grid.nodes.length / across;
    return {
      nodes: grid.nodes,
      cells: grid.cells.map((nodes, cell) => ({
        nodes,
        material: { E, nu: NU },
        thickness,
        pressure,
        hardening: hardeningAt(cell),
      })),
      beams: this.beams.map((nodes, k) => {
        const hardening = hardeningAt(grid.cells.length + k);
        return { nodes, EI: (E * width * depth ** 3) / 12, GJ, hardening: [hardening, hardening] };
      }),
      forces: this.beams.flatMap((nodes, k) =>
        nodes.map((node) => ({ node, force: (ribWeight * this.parts[grid.cells.length + k].extent) / 2 })),
      ),
      supports: grid.nodes.flatMap((_, node): PlasticFloor['supports'] => {
        const [i, j] = [node % across, Math.floor(node / across)];
        const [alongY, alongX] = [walls && i % (across - 1) === 0, walls && j % (up - 1) === 0];
        const isColumn = columns !== undefined && i % cells === 0 && j % cells === 0;
        if (!isColumn && !alongX && !alongY) return [];
        const spring = (side: number): number => (isColumn ? turning * side ** 2 : 0);
        return [{ node, stiffness: [Infinity, alongY ? Infinity : spring(b), alongX ? Infinity : spring(a)] }];
      }),
    };
  }
}
