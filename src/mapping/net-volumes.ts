import { area } from '../geometry/polygon.js';
import type { Member, Shape } from '../model/member.js';
import type { Idealised } from './idealise.js';
import { sharedVolumes } from './overlaps.js';

const shapeVolume = (shape: Shape): number =>
  shape.form === 'bar' ? area(shape.section) * shape.length : area(shape.polygon) * shape.thickness;

/** By member index: its share of its element's solid, less what other elements count. */
export function netVolumes(
  elements: readonly Idealised[],
  membersOf: ReadonlyMap<string, readonly Member[]>,
): number[] {
  const analysed = elements.filter((element) => membersOf.has(element.source.id));
  const shared = sharedVolumes(analysed);
  const volumes: number[] = [];
  analysed.forEach((element, i) => {
    const whole = element.shapes.reduce((sum, shape) => sum + shapeVolume(shape), 0);
    for (const member of membersOf.get(element.source.id) ?? []) {
      const own = member.volume ?? (element.volume * shapeVolume(member)) / whole;
      volumes[member.index] = element.volume > 0 ? own * Math.max(0, 1 - shared[i] / element.volume) : 0;
    }
  });
  return volumes;
}
