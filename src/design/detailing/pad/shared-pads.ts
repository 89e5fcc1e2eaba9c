// Pads of one size with similar mats take the bars of the heaviest, at the closest pitch that any of them needs.
import { boundsOf } from '../../../geometry/polygon.js';
import { barArea, steelPerMetre } from '../../bars.js';
import type { PadBars, WallMesh } from '../../member-bars.js';
import type { DetailingJob } from '../job.js';
import { concreteKey, keyOf, outlineKey, sharedAmong } from '../sharing.js';

type Pad = DetailingJob['pads'][number];

interface Matted {
  readonly pad: Pad;
  readonly bars: PadBars;
}

const meshesOf = ({ bars }: Matted): WallMesh[] => [...bars.bottom, ...(bars.top ?? [])];

function shapeOf({ pad: { member, demand, context }, bars }: Matted): string {
  const [own, column] = [boundsOf(member.polygon.outline), boundsOf(demand.column)];
  const sizes = keyOf([member.thickness, ...column.min, ...column.max]);
  const isOuterX = bars.bottom[0].axisDistance < bars.bottom[1].axisDistance;
  return [concreteKey(context), outlineKey(member.polygon, [...own.min]), sizes, isOuterX, !bars.top].join(' ');
}

function envelopeOf(group: readonly Matted[]): PadBars {
  const [{ pad, bars }] = group;
  const depthOf = ({ axisDistance }: WallMesh): number => pad.member.thickness - axisDistance;
  const [x, y, topX, topY] = meshesOf(group[0]).map((mesh, i) => {
    const pitches = group
      .map((other) => meshesOf(other)[i])
      .map((own) => (barArea(mesh.diameter) / steelPerMetre(own)) * Math.min(1, depthOf(mesh) / depthOf(own)));
    return { ...mesh, spacing: Math.min(...pitches) };
  });
  return { ...bars, bottom: [x, y], top: bars.top && [topX, topY] };
}

export function sharedMats({ pads, settings }: DetailingJob): Map<Pad, PadBars> {
  // Rings of links are placed for the depth of their own mat.
  const matted = pads.flatMap((pad) =>
    pad.design.bars?.form === 'pad' && !pad.design.bars.rings ? { pad, bars: pad.design.bars } : [],
  );
  const profileOf = (own: Matted): number[] => meshesOf(own).map(steelPerMetre);
  const groups = sharedAmong(matted, { shapeOf, profileOf }, settings.detailing.sharing);
  return new Map([...groups].map(([own, group]) => [own.pad, group.length > 1 ? envelopeOf(group) : own.bars]));
}
