// A metre of a slab or of its ribs, with one of a layer's meshes, as a section in service.
import { area, centroid, rectangle } from '../../geometry/polygon.js';
import type { Tee } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { SectionForces } from '../../sections/section.js';
import { barArea } from '../bars.js';
import { elasticState, type Face } from '../beam/reinforced-section.js';
import type { DesignContext } from '../context.js';
import { rowOf } from '../drawings.js';
import { type InService, type ServiceLoads, type StripForces, serviceSection, serviceStrip } from '../service.js';
import type { Layer, Mesh } from './mesh.js';
import { ribRoom } from './rib-layers.js';

type StripLoads = ServiceLoads<StripForces>;

/** Per metre, without bars: a little less than the moment that cracks it. */
export function plainCrackingMoment({ concrete }: Layer, { code, strengths }: DesignContext): number {
  const { stiffness, axis } = elasticState(concrete, [], { concreteModulus: 1, steelModulus: 1 });
  return (code.service.crackingStress(strengths.concrete) * stiffness) / (axis - concrete.bottom);
}

/** One rib with its share of the topping, about its centroid. It is stretched at the bottom, as the layer is. */
function ribInService(
  layer: Layer,
  rib: Tee,
  mesh: Mesh,
  face: Face,
  isTie: boolean,
  context: DesignContext,
): InService<StripForces> {
  const { count = 1, diameter, spacing } = mesh;
  const whole = layer.concrete.parts.reduce((sum, part) => sum + area(part), 0);
  const level = layer.concrete.parts.reduce((sum, part) => sum + (area(part) * centroid(part)[1]) / whole, 0);
  const parts = layer.concrete.parts.map((part, i) => {
    const [width, share] = i === 0 ? [rib.spacing, 1] : [rib.width, layer.webWidth];
    return rectangle(width, area(part) / share, [0, centroid(part)[1] - level]);
  });
  const pitch =
    face === 'top'
      ? spacing
      : Math.max(diameter, (ribRoom(rib, diameter, context) - diameter) / Math.max(1, count - 1));
  const depths = [layer.effectiveDepth, ...(isTie ? [-layer.concrete.bottom - layer.effectiveDepth] : [])];
  const bars = depths.flatMap((depth) =>
    rowOf(count, pitch).map((x) => ({ at: [x, -depth - level] as const, area: barArea(diameter), diameter })),
  );
  const section = serviceSection({ parts, bars, slab: true }, context);
  const ofRib = <Forces extends StripForces>(forces: Forces): Omit<Forces, keyof StripForces> & SectionForces => ({
    ...forces,
    axial: forces.axial * rib.spacing,
    moment: [0, forces.moment * rib.spacing],
  });
  const loadsOf = <Forces extends StripForces>({ characteristic, quasiPermanent, frequent }: ServiceLoads<Forces>) => ({
    characteristic: ofRib(characteristic),
    quasiPermanent: ofRib(quasiPermanent),
    frequent: frequent && ofRib(frequent),
  });
  return {
    utilization: (loads) => section.utilization(loadsOf(loads)),
    utilizations: (loads) => section.utilizations(loadsOf(loads)),
    checks: (cases) => section.checks(cases.map((one) => ({ ...loadsOf(one), location: one.location }))),
  };
}

const known = remembered((_: Layer): InService<StripForces>[] => [], new WeakMap());

/**
 * The bars of the far face are left out while it is compressed. Where tension stretches both faces they are taken to be
 * like these, which gives these their true share; the far face has a check of its own.
 */
export function stripInService(
  layer: Layer,
  rung: number,
  face: Face,
  loads: StripLoads,
  context: DesignContext,
): InService<StripForces> {
  const thickness = -layer.concrete.bottom;
  const axisDistance = thickness - layer.effectiveDepth;
  // A tee's centroid lies further from its bottom bars than half its depth.
  const arm = layer.rib ? layer.effectiveDepth : thickness / 2;
  const isPulled = ({ axial, moment }: StripForces): boolean => moment < axial * arm;
  const isTie =
    (!layer.rib || face === 'bottom') &&
    layer.effectiveDepth > thickness / 2 &&
    (isPulled(loads.characteristic) || isPulled(loads.quasiPermanent));
  const [made, slot] = [known(layer), 4 * rung + 2 * Number(face === 'top') + Number(isTie)];
  if (made[slot]) return made[slot];
  const mesh = layer.meshes[rung];
  const near = { diameter: mesh.diameter, spacing: mesh.spacing, axisDistance };
  made[slot] = layer.rib
    ? ribInService(layer, layer.rib, mesh, face, isTie, context)
    : serviceStrip({ thickness, near, far: isTie ? near : undefined }, context);
  return made[slot];
}
