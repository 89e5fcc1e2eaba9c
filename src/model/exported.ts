import type { Vec3 } from '../geometry/vector.js';
import type { AuthoredConnection } from './authored.js';
import type { BuildingElement } from './building.js';
import type { LoadCase, PlacedLoad } from './load-case.js';
import type { Material } from './material.js';
import type { PlateShape, Shape } from './member.js';
import type { Combination, ElementKind } from './results.js';

/** The thickness of the solid plate that is as stiff in bending as a ribbed or hollow one in its stiffer direction. */
export const equivalentThickness = ({ ribs, thickness }: PlateShape): number =>
  ribs ? Math.cbrt(12 * Math.max(...ribs.inertia)) : thickness;

/** A plate's stiffness over that of a solid one of its equivalent thickness. `x` and `y` are for strips along them. */
interface StiffnessFactors {
  readonly membrane: number;
  readonly x: number;
  readonly y: number;
  readonly twist: number;
}

export interface ExportedMember {
  /** The same from run to run: its element's id, and its place among that element's members. */
  readonly id: string;
  readonly source: BuildingElement;
  readonly kind: ElementKind;
  readonly shape: Shape;
  readonly material: Material;
  /** Pa, and Poisson's ratio. */
  readonly elasticity: { readonly E: number; readonly nu: number };
  /** m⁴, of a bar: as it was solved, and so cracked for a concrete beam. */
  readonly torsionConstant?: number;
  /** Of a ribbed, hollow or one-way floor. */
  readonly factors?: StiffnessFactors;
  /** The guesses that it rests on. */
  readonly doubts: readonly string[];
  /** Why this shape is not fit for a verdict. */
  readonly reason?: string;
}

/** The stated purpose of a pattern or an imperfection. A run that reads it back makes its own from the other cases. */
export const DERIVED_CASE = 'Derived by Loadpath';

export interface ExportedCase extends Pick<LoadCase, 'id' | 'description' | 'action' | 'pattern'> {
  readonly loads: readonly PlacedLoad[];
}

/** A run's analysis model without its mesh, for another program: in SI, measured from `origin`. */
export interface ExportedModel {
  readonly name: string;
  readonly origin: Vec3;
  readonly members: readonly ExportedMember[];
  readonly connections: readonly AuthoredConnection[];
  readonly cases: readonly ExportedCase[];
  readonly combinations: readonly Combination[];
}
