import { area } from '../geometry/polygon.js';
import type { Member, Shape } from '../model/member.js';
import type { Idealised } from './idealise.js';
import { sharedVolumes } from './overlaps.js';

const shapeVolume = (shape: Shape): number =>
  shape.form === 'bar' ? area(shape.section) * shape.length : area(shape.polygon) * shape.thickness;

/** By member index: its element's solid less what others count, shared out by the members' sizes. */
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
      volumes[member.index] = (Math.max(0, element.volume - shared[i]) * shapeVolume(member)) / whole;
    }
  });
  return volumes;
}
