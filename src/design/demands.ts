// What each kind of member is designed for: plain numbers in SI, taken as an engineer takes them.
// Axial force is positive in tension. A place is a phrase for people, such as "2.40 m from the start".

export type * from './beam-demands.js';
export type { PadDemand, PadLoading } from './footing-demands.js';
export * from './slab-demands.js';
export type * from './upright-demands.js';
