export { factorFronts } from './factor';
export { backwardFront, beginSubstitution, forwardFront } from './substitution';
export { abandon } from './team';
export { negatedProducts } from './tiles';
