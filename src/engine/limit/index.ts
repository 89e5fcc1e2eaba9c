// Rigid-plastic limit analysis of walls, cores and their joints. See docs/methods/limit-analysis.md.
export type { Residuals, SolveOptions, Unsolved } from './cone/minimise.js';
export { greatestLoad } from './greatest-load.js';
export { type EvenJoint, type JointCapacity, jointCapacity } from './joints/capacity.js';
export { type KeyedJoint, keyedJointModel } from './joints/keyed.js';
export { leastReinforcement, type SteelOptions } from './least-reinforcement.js';
export { meshPanels } from './mesh.js';
export * from './model.js';
export type * from './results.js';
