import type { Shape } from '../../model/member.js';

/** The shapes that stand for an element's solid. */
export interface Recognition {
  readonly shapes: readonly Shape[];
  /** The volume of the solid itself, m³. */
  readonly volume: number;
  /** Set when the shapes carry load fairly but differ too much from the solid to be checked in its place. */
  readonly misfit?: string;
}
