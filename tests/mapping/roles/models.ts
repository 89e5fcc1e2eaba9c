import { beam, box, column, type Part, rect, slab, wall } from '../../../examples/generator/parts.js';
import { idealise } from '../../../src/mapping/idealise.js';
import { mapBuilding } from '../../../src/mapping/map-building.js';
import { REASONS } from '../../../src/mapping/roles/reasons.js';
import { resolveSettings } from '../../../src/model/settings-file.js';
import { buildingOf } from '../../support/generated.js';

/** A part, with what the generator cannot write: another class, a LoadBearing mark, a parent's name. */
export const as = (part: Part, more: object): Part => ({ ...part, more });

export async function drawn(parts: readonly Part[]) {
  const building = await buildingOf(parts);
  const idOf = (name) => building.elements.find((element) => element.name === name)?.id;
  const elements = building.elements.map((element) => {
    const { more = {} } = parts.find(({ name }) => name === element.name);
    return { ...element, loadBearing: undefined, ...more, parent: idOf(more.parent) };
  });
  return { ...building, elements };
}

export const keyOf = ({ roleReason }) => Object.keys(REASONS).find((key) => REASONS[key].sentence === roleReason);

/** Each listed element's kind and reason, by name. `choices` are by name too. */
export async function rolesOf(parts: readonly Part[], choices = {}) {
  const building = await drawn(parts);
  const byId = new Map(building.elements.map(({ id, name }) => [id, choices[name] ?? {}]));
  const elements = idealise(building, resolveSettings({}), byId);
  const element = (name) => elements.find(({ source }) => source.name === name);
  return {
    element,
    elements,
    roles: Object.fromEntries(elements.map((e) => [e.source.name, `${e.kind} ${keyOf(e)}`])),
  };
}

/** The mass and the floor area that one element gives to another, or to all. */
export async function loadsOf(parts: readonly Part[]) {
  const structure = mapBuilding(await drawn(parts), resolveSettings({}));
  const element = (name) => structure.elements.find(({ source }) => source.name === name);
  const sum = (field) => (from, to?) =>
    structure.carried
      .filter((load) => load.element === element(from).source.id && (!to || element(to).members.includes(load.member)))
      .reduce((total, load) => total + load[field], 0);
  return { structure, element, mass: sum('mass'), floorArea: sum('floorArea') };
}

export const post = (name, at, bottom = 0, top = 3, more = {}) =>
  column({ name, at, bottom, top, section: rect(0.3, 0.3), ...more });

export const bar = (name, from, to, section = rect(0.3, 0.4), material = undefined) =>
  beam({ name, from, to, section, material });

export const plate = (name, from, to, top, thickness, material = undefined) =>
  slab({ name, outline: box(from, to), top, thickness, material });

export const panel = (name, from, to, bottom, top, material = undefined, thickness = 0.2) =>
  wall({ name, from, to, bottom, top, thickness, material });

const CORNERS = [
  [0, 0],
  [5, 0],
  [5, 4],
  [0, 4],
];

/** Four columns marked as load-bearing, under a 200 mm slab of 5 × 4 m whose top is 3 m above their feet. */
export const storey = (prefix = '', level = 0) => [
  ...CORNERS.map((at, i) => as(post(`${prefix}C${i}`, at, level, level + 2.8), { loadBearing: true })),
  plate(`${prefix}Floor`, [-0.15, -0.15], [5.15, 4.15], level + 3, 0.2),
];
