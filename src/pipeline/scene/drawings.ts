import type { Drawings } from '../../design/drawings.js';
import { mapPolygon } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { AxialMoment, Drawing } from '../../model/drawing.js';
import type { Advance } from '../../model/progress.js';
import { toDecimals } from './packing.js';

export function sceneDrawings(byElement: ReadonlyMap<string, Drawings>, advance?: Advance): Record<string, Drawing[]> {
  return Object.fromEntries(
    [...byElement].flatMap(([element, draw], done) => {
      advance?.('Drawing sections', done, byElement.size);
      try {
        return [[element, draw().map(shortened)]];
      } catch {
        // A figure that cannot be drawn must not cost the run its results.
        return [];
      }
    }),
  );
}

const shortPoint = ([x, y]: Vec2): Vec2 => [toDecimals(x, 4), toDecimals(y, 4)];
const shortForce = (value: number): number => toDecimals(Number(value.toPrecision(4)), 0);
const shortForces = <Point extends AxialMoment>(point: Point): Point => ({
  ...point,
  moment: shortForce(point.moment),
  axial: shortForce(point.axial),
});

function shortened(drawing: Drawing): Drawing {
  if (drawing.type === 'field' || drawing.type === 'surface') return drawing;
  if (drawing.type === 'floor' || drawing.type === 'curve' || drawing.type === 'plastic') return drawing;
  if (drawing.type === 'interaction')
    return { ...drawing, curve: drawing.curve.map(shortForces), points: drawing.points.map(shortForces) };
  if (drawing.type === 'truss') {
    const members = drawing.members.map(({ from, to, force }) => ({
      from: shortPoint(from),
      to: shortPoint(to),
      force: shortForce(force),
    }));
    return { ...drawing, members };
  }
  if (drawing.type === 'profile') return { ...drawing, steel: mapPolygon(drawing.steel, shortPoint) };
  if (drawing.type === 'perimeters') {
    const [basic, outer] = [drawing.basic, drawing.outer].map((runs) => runs.map((run) => run.map(shortPoint)));
    const [loadedArea, legs] = [drawing.loadedArea.map(shortPoint), drawing.legs.map(shortPoint)];
    return {
      ...drawing,
      floor: drawing.floor.map((part) => mapPolygon(part, shortPoint)),
      loadedArea,
      basic,
      outer,
      legs,
    };
  }
  return {
    ...drawing,
    concrete: mapPolygon(drawing.concrete, shortPoint),
    bars: drawing.bars.map((bar) => ({ ...bar, at: shortPoint(bar.at) })),
    runs: drawing.runs.map((run) => ({ ...run, path: run.path.map(shortPoint) })),
  };
}
