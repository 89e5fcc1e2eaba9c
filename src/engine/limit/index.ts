// Rigid-plastic limit analysis of walls, cores and their joints. See docs/methods/limit-analysis.md.
export type { Unsolved } from './cone/minimise.js';
export { greatestLoad } from './greatest-load.js';
export { type EvenJoint, jointCapacity } from './joints/capacity.js';
export { keyedJointModel } from './joints/keyed.js';
export { leastReinforcement } from './least-reinforcement.js';
export { meshPanels } from './mesh.js';
export * from './model.js';
export type * from './results.js';
