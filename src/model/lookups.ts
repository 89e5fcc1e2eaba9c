// Finds what belongs to one member without going through all the others.
import { groupBy } from '../geometry/groups.js';
import { remembered } from './remembered.js';
import {
  type CarriedLoad,
  connectionsByMember,
  type Joint,
  type MappedElement,
  type Structure,
  type Support,
} from './structure.js';

const byId = remembered(
  (elements: Structure['elements']) => groupBy(elements, ({ source }) => source.id),
  new WeakMap(),
);

export const elementWithId = ({ elements }: Structure, id: string): MappedElement | undefined =>
  byId(elements).get(id)?.[0];

function ofMember<Item extends { readonly member: number }>(listIn: (structure: Structure) => readonly Item[]) {
  const grouped = remembered((items: readonly Item[]) => groupBy(items, ({ member }) => member), new WeakMap());
  return (structure: Structure, member: number): readonly Item[] => grouped(listIn(structure)).get(member) ?? [];
}

export const supportsUnder = ofMember<Support>(({ supports }) => supports);
export const carriedBy = ofMember<CarriedLoad>(({ carried }) => carried);

const jointsByMember = remembered(
  ({ members, joints }: Pick<Structure, 'members' | 'joints'>) => connectionsByMember(members.length, joints),
  new WeakMap(),
);

export const jointsAt = (structure: Structure, member: number): readonly Joint[] => jointsByMember(structure)[member];
