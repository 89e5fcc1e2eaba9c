import type { Building } from '../../src/model/building.js';

/** The building turned about z, with its elements in the opposite order. */
export function turnedAndReversed(building: Building, angle: number): Building {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = (positions: Float64Array) =>
    positions.map(
      (value, i) => [cos * value - sin * positions[i + 1], sin * positions[i - 1] + cos * value, value][i % 3],
    );
  const elements = building.elements.map((element) => ({
    ...element,
    solids: element.solids.map((solid) => ({ ...solid, positions: turned(solid.positions) })),
  }));
  return { ...building, elements: elements.toReversed() };
}
