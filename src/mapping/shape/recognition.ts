import type { Shape } from '../../model/member.js';

/** The shapes that stand for an element's solid. */
export interface Recognition<Part extends Shape = Shape> {
  readonly shapes: readonly Part[];
  /** The volume of the solid itself, less any void formers, m³. */
  readonly volume: number;
  /** Set when the shapes carry load fairly but differ too much from the solid to be checked in its place. */
  readonly misfit?: string;
}

/** Scales the shapes' volumes to add up to the solid's, so that no sliver of it goes unweighed. */
export function sharedOut<Part extends Shape>(shapes: readonly Part[], volume: number): Part[] {
  const sum = shapes.reduce((total, shape) => total + (shape.volume ?? 0), 0);
  return shapes.map((shape) => ({ ...shape, volume: ((shape.volume ?? 0) * volume) / sum }));
}
