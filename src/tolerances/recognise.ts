// Whether a concrete element is precast, and which product it is.
import type { BuildingElement } from '../model/building.js';
import { CASTING_PROPERTY, castingOf } from '../model/casting.js';
import { anyOf, plainText } from '../model/plain-text.js';
import type { CastInPlaceType, PrecastType } from '../model/products.js';
import type { ElementKind } from '../model/results.js';
import type { MappedElement } from '../model/structure.js';
import type { Product } from '../model/tolerance.js';
import type { Piece } from './piece.js';
import { ARCHITECTURAL, NAMED_PRODUCTS } from './product-words.js';
import type { SectionForm } from './section-form.js';

export type Casting = Omit<Product, 'type'>;

const PRODUCT_PROPERTY = anyOf(
  'type.?designator, (product|element|precast|unit).?type, ^product$, elementtype, elementtyp, elementtityyppi',
);

const propertyTexts = ({ properties }: BuildingElement, wanted: RegExp): string[] =>
  Object.values(properties).flatMap((set) =>
    Object.entries(set).flatMap(([name, value]) =>
      typeof value === 'string' && wanted.test(plainText(name)) ? plainText(value) : [],
    ),
  );

/** What an element is called, the most trustworthy first. */
export function namesOf(source: BuildingElement): string[] {
  const own = [source.typeName, source.name, source.profileName, ...source.materials.map(({ name }) => name)];
  return [...propertyTexts(source, PRODUCT_PROPERTY), ...own.flatMap((name) => (name ? plainText(name) : []))];
}

export function namedProduct(names: readonly string[], kind: ElementKind): (typeof NAMED_PRODUCTS)[number] | undefined {
  const possible = NAMED_PRODUCTS.filter(({ kinds }) => kinds.includes(kind));
  return names.flatMap((name) => possible.find(({ words }) => words.test(name)) ?? [])[0];
}

/** What the settings, the model and the mapping say. Undefined when they are silent. */
export function statedCasting(element: MappedElement, names: readonly string[]): Casting | undefined {
  const { choices, material, source, kind } = element;
  if (choices?.precast !== undefined) return { precast: choices.precast, evidence: 'an override', assumed: false };
  if (material.precastAssumed)
    return { precast: true, evidence: 'a lifting anchor, a bearing pad or hollow cores', assumed: true };
  const said = castingOf([...propertyTexts(source, CASTING_PROPERTY), ...names]);
  // Mapping has read the names of ordinary concrete, and knows a slab that is poured on precast planks.
  if (material.precast || said !== undefined) {
    const precast = material.family === 'concrete' ? material.precast : said === true;
    return { precast, evidence: 'its names or properties', assumed: false };
  }
  return namedProduct(names, kind)?.alwaysPrecast
    ? { precast: true, evidence: 'the name of a precast product', assumed: true }
    : undefined;
}

/** m. A wider floor of cores or stems is a whole floor, which may as well have been poured. */
export const WIDEST_UNIT = 4.9;

export const isUnitShaped = (kind: ElementKind, section: SectionForm, { width }: Piece['size']): boolean =>
  kind === 'slab' && width <= WIDEST_UNIT && (section === 'cored' || section === 'two-stems');

export const isNamedArchitectural = (names: readonly string[]): boolean =>
  names.some((name) => ARCHITECTURAL.test(name));

interface Evidence extends Pick<Piece, 'element' | 'section' | 'size' | 'finish' | 'frame'> {
  readonly names: readonly string[];
  readonly casting: Casting;
  readonly onSoil: boolean;
}

const CAST_IN_PLACE: Readonly<Record<ElementKind, CastInPlaceType>> = {
  beam: 'cast-in-place-beam',
  brace: 'cast-in-place-beam',
  other: 'cast-in-place-beam',
  column: 'cast-in-place-column',
  pile: 'cast-in-place-column',
  slab: 'cast-in-place-slab',
  footing: 'cast-in-place-footing',
  wall: 'cast-in-place-wall',
};

export function productOf(evidence: Evidence): Pick<Piece, 'product' | 'guesses'> {
  const { element, names, casting } = evidence;
  const value = casting.precast ? 'precast' : 'cast in place';
  const why = casting.precast ? `it is told by ${casting.evidence}` : casting.evidence;
  const guesses =
    casting.assumed && !element.material.precastAssumed ? [{ what: 'casting, for tolerances', value, why }] : [];
  if (!casting.precast) {
    const type = evidence.onSoil && element.kind === 'slab' ? 'cast-in-place-ground-slab' : CAST_IN_PLACE[element.kind];
    const told = casting.assumed ? casting.evidence : `cast in place by ${casting.evidence}`;
    return { product: { ...casting, type, evidence: told }, guesses };
  }
  const chosen = element.choices?.product;
  if (chosen) return { product: { ...casting, type: chosen }, guesses };

  const named = namedProduct(names, element.kind)?.type;
  const shaped = typeByShape(evidence);
  // A solid that shows its cores or stems knows better than a name.
  const type = named && !(isFloorUnit(named) && isFloorUnit(shaped)) ? named : shaped;
  const byShape = type !== named;
  const told = `precast by ${casting.evidence}; the product by its ${byShape ? 'shape' : 'name'}`;
  const isGuess = byShape && type !== element.source.class;
  return {
    product: { precast: true, type, evidence: told, assumed: casting.assumed || isGuess },
    guesses: [...guesses, ...(isGuess ? [{ what: 'precast product', value: type, why: 'only its shape tells' }] : [])],
  };
}

const FLOOR_UNITS: Partial<Record<SectionForm, PrecastType>> = {
  cored: 'hollow-core',
  'one-stem': 'single-tee',
  'two-stems': 'double-tee',
  'many-stems': 'double-tee',
};
const isFloorUnit = (type: PrecastType): boolean => Object.values(FLOOR_UNITS).includes(type);

/** m. A tee with a narrower flange is a beam. */
const NARROWEST_TEE = 1.2;
/** A beam this many times as deep as it is wide, and at least `depth` m deep, is a spandrel. */
const SPANDREL = { ratio: 4, depth: 1 };
/** The sine of the slope from which a slab is a flight. */
const FLIGHT_SLOPE = 0.3;

function typeByShape({ element: { kind, source }, section, size, finish, frame }: Evidence): PrecastType {
  if (kind === 'column' || kind === 'pile') return kind;
  if (source.class === 'stair') return 'stair';
  if (kind === 'wall' || source.class === 'wall') {
    if (finish === 'architectural') return 'architectural-panel';
    if (section === 'cored') return 'hollow-core-wall';
    return section === 'two-stems' || section === 'many-stems' ? 'ribbed-wall-panel' : 'wall-panel';
  }
  const unit = FLOOR_UNITS[section];
  if (kind === 'slab' && Math.abs(frame.axes[0][2]) > FLIGHT_SLOPE && !unit) return 'stair';
  if (kind === 'slab' || kind === 'footing') return unit ?? 'solid-slab';
  if (unit && size.width >= NARROWEST_TEE) return unit;
  if (section === 'box') return 'box-beam';
  if (section === 'flanged-twice') return 'i-girder';
  if (section === 'inverted-tee') return 'inverted-tee-beam';
  return size.depth >= Math.max(SPANDREL.depth, SPANDREL.ratio * size.width) ? 'spandrel' : 'beam';
}
