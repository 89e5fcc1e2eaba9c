import type { Burden, RoleDoubt } from '../../model/structure.js';

interface Reason {
  readonly sentence: string;
  readonly structural: boolean;
  readonly burden: Burden;
  readonly doubt?: RoleDoubt;
}

const structural = (sentence: string, assumed?: string): Reason => ({
  sentence,
  structural: true,
  burden: 'weight',
  doubt: assumed ? { assumed, otherwise: 'non-structural' } : undefined,
});
const aside = (sentence: string, burden: Burden, doubt?: RoleDoubt): Reason => ({
  sentence,
  structural: false,
  burden,
  doubt,
});

export const REASONS = {
  chosen: structural('An override gives its role.'),
  asDrawn: structural('Its class and its shape agree.'),
  noBody: structural('It has no solid body, so its class alone gives its role.'),
  post: structural('It is an upright bar, so it is a column.'),
  lying: structural('It is a lying bar, so it is a beam or a brace.'),
  pier: structural('It is longer in plan than four thicknesses, so it is a wall.'),
  panel: structural('It is an upright panel, so it is a wall.'),
  floorUnit: structural('It is a wide, flat unit, so it is a floor.'),
  flight: structural('It is a concrete stair or ramp, which spans as a slab.'),
  corbel: structural('It is a short block on the side of a column or wall, so it is a corbel.'),
  namedFooting: structural('It is typed or named as a foundation, and no column or wall is under it.'),
  footing: structural('It is a thick block at the bottom with a column or wall on it, so it is a footing.'),
  raised: structural('It is drawn as a footing, but lies on a storey of columns, so it is a slab.'),
  pileCap: structural('It is a block on piles, so it is a pile cap.'),
  groundBeam: structural('It is a deep, narrow footing that spans between others, so it is a beam.'),
  pile: structural('It is an upright bar in the ground with nothing under it, so it is a pile.'),
  link: structural('It is short, but it alone joins the members at its ends.'),
  markedProxy: structural('It has no class, but is marked as load-bearing.'),
  namedProxy: structural(
    'It has no class, but has the name and the shape of a member.',
    'element without a class taken as structural',
  ),
  shapedProxy: structural(
    'It has no class, but has the material, the shape and the position of a member.',
    'element without a class taken as structural',
  ),
  needed: structural(
    'Nothing marks it as load-bearing, but what it holds has no other support.',
    'wall taken as load-bearing',
  ),
  packing: structural('It fills the gap between a beam and the slab over it.', 'wall taken as load-bearing'),
  unmarked: structural(
    'It is marked as not load-bearing, but this model marks its bearing walls so too.',
    'wall taken as load-bearing',
  ),
  solidWall: structural(
    'It has no mark and no known material, but is thick enough to bear.',
    'wall taken as load-bearing',
  ),
  despiteMark: structural(
    'It is marked as not load-bearing, but has the material and the shape of a member.',
    'taken as structural against its mark',
  ),
  outerTwin: structural(
    'It is the larger of two members that are drawn in one place.',
    'larger of two overlapping members taken',
  ),

  chosenAside: aside('An override makes it non-structural.', 'weight'),
  excluded: aside('An override leaves it out, with its weight.', 'nothing'),
  group: aside('It only groups its parts, which are listed themselves.', 'nothing'),
  duplicate: aside('It is a second copy of another element.', 'nothing'),
  voidFormer: aside('It forms a void in a slab.', 'weight'),
  bareVoid: aside('It marks a void in a slab, and names no material.', 'nothing'),
  castIn: aside('It is a small item cast inside a concrete member.', 'nothing'),
  casing: aside('It is a casing round another member.', 'weight'),
  fixing: aside('It is a fixing, a connection plate or a bearing pad.', 'weight'),
  addedPlate: aside('It is a plate welded along a steel member.', 'weight'),
  blinding: aside('It is a thin layer of concrete under a footing, so it is blinding.', 'nothing'),
  formwork: aside('It is formwork.', 'weight'),
  trim: aside('It is a board, a strip or a trim, too slight to be a member.', 'weight'),
  weak: aside('Its material is not one that carries load.', 'weight'),
  cladding: aside('It is cladding, glazing or a railing.', 'weight'),
  covering: aside('It is a deck or a roof covering, which passes its load to the members under it.', 'floor'),
  finish: aside('It is a finish, a topping or a lining of a slab.', 'weight'),
  lightStair: aside('It is a light stair or ramp, and no part of the frame.', 'floor'),
  fixture: aside('It has no class, and neither the name nor the shape of a member.', 'weight'),
  paving: aside('It is paving: it lies on the ground and carries no member.', 'nothing', {
    assumed: 'slab taken as paving on the ground',
    otherwise: 'slab',
  }),
  markedInfill: aside('It is marked as not load-bearing, and other members hold the floors.', 'weight'),
  infill: aside('It is a light, thin or masonry wall with no mark, and other members hold the floors.', 'weight', {
    assumed: 'wall taken as infill',
    otherwise: 'wall',
  }),
  concreteInfill: aside(
    'It is of concrete but marked as not load-bearing, and other members hold the floors.',
    'weight',
    { assumed: 'wall taken as infill', otherwise: 'wall' },
  ),
  scenery: aside('It has no class and no known material, or it is the site.', 'nothing'),
} as const satisfies Record<string, Reason>;

export type ReasonKey = keyof typeof REASONS;
