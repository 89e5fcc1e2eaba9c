import type { Vec3 } from '../geometry/vector.js';
import type { JointType } from './structure.js';

export const SCENE_FORMAT = 1;

/** Little-endian 32-bit numbers in base64: floats, or integers where they number nodes or vertices. */
export type Packed = string;

export interface SceneMember {
  readonly element: string;
  readonly form: 'bar' | 'plate';
  /** The member's nodes are this one and those that follow it. A bar joins them in order. */
  readonly firstNode: number;
  readonly nodeCount: number;
  /** Of a plate: four numbers a cell, counted from `firstNode`; the fourth is -1 for a triangle. */
  readonly cells?: Packed;
}

/** The content of `scene.json`: what it takes to draw the building and its analysis model. Metres, Z up. */
export interface Scene {
  readonly format: typeof SCENE_FORMAT;
  /** Which actions were applied, as in the results. */
  readonly loading: string;
  /** Added to a position, gives the source's own coordinates. */
  readonly origin: Vec3;
  readonly solids: readonly { readonly element: string; readonly positions: Packed; readonly triangles: Packed }[];
  readonly nodes: Packed;
  readonly members: readonly SceneMember[];
  /** `members` are places in that list; `ties` holds x, y, z of each point at which the joint passes force. */
  readonly joints: readonly {
    readonly type: JointType;
    readonly members: readonly [number, number];
    readonly ties: Packed;
  }[];
  readonly supports: readonly { readonly type: 'fixed' | 'pinned' | 'springs'; readonly nodes: Packed }[];
  /** By load case: the x, y and z movement of every node. */
  readonly displacements: Readonly<Record<string, Packed>>;
}
