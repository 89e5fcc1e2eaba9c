// A corbel's strut and tie as a truss, in the shape that its code's rules gave them. x is outward from the face.
import type { Polygon } from '../../geometry/polygon.js';
import type { TrussDrawing } from '../../model/drawing.js';
import type { TrussCase } from '../corbel/corbel-checks.js';
import { trussDrawing } from './drawing.js';
import { type SolvedTruss, solveTruss } from './model.js';

/** The load is moved along its line of action to the level of the tie. */
function corbelModel({ corbel, truss, demand, combination }: TrussCase): SolvedTruss | string {
  const { vertical, effectiveDepth, height } = corbel;
  const pull = truss.tie.value - (vertical * truss.reach) / truss.leverArm;
  const [level, head] = [effectiveDepth - height, truss.reach - truss.inset];
  return solveTruss({
    combination,
    serviceShare: 1,
    nodes: [
      { name: 'the load', at: [head, 0, level], load: [pull, 0, -vertical] },
      { name: 'the support', at: [-truss.inset, 0, level - truss.leverArm], fixed: [true, true, true] },
      { name: 'the far bars', at: [-0.8 * demand.supportDepth, 0, level], fixed: [true, true, true], smeared: true },
    ],
    members: [
      { name: 'the tie', from: 2, to: 0 },
      { name: 'the strut', from: 1, to: 0 },
    ],
  });
}

export function corbelDrawings(one: TrussCase): TrussDrawing[] {
  const { height, edgeHeight, projection, supportDepth, distance, bearingLength } = one.demand;
  const tip = height - ((height - edgeHeight) * projection) / (distance + bearingLength / 2);
  const [above, below] = [height / 4, -1.25 * height];
  const concrete: Polygon = {
    outline: [
      [-supportDepth, below],
      [0, below],
      [0, -height],
      [projection, -Math.max(tip, 0)],
      [projection, 0],
      [0, 0],
      [0, above],
      [-supportDepth, above],
    ],
    holes: [],
  };
  const model = corbelModel(one);
  return typeof model === 'string' ? [] : [trussDrawing('The corbel', [model], [concrete])];
}
