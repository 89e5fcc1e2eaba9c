// The calculator's input as parts for the solver: in SI, about the modulus-weighted centroid.
import { projectAnnex } from '../../codes/en1992/project-annex.js';
import { MPA } from '../../codes/en1992/units.js';
import { steelAnnex } from '../../codes/en1993/annexes.js';
import { yieldStrength } from '../../codes/en1993/materials.js';
import {
  barStrength,
  type CompositeLaws,
  type CompositeMaterials,
  EA,
  ES,
  OPEN_CONCRETE_SHARE,
  secantModulus,
  strainLimitedLaws,
} from '../../codes/en1994/materials.js';
import { type ColumnSection, concreteOf } from '../../codes/en1994/section.js';
import type { NamedRegion } from '../../design/composite/drawings.js';
import { difference } from '../../geometry/clipping.js';
import { boundsOf, contains, mapPolygon, type Polygon, rectangle } from '../../geometry/polygon.js';
import { namedBySize, type SteelProfile } from '../../geometry/steel-profile.js';
import { addScaled2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { InputError } from '../../model/input-error.js';
import { linearElastic, type MaterialLaw } from '../../sections/laws.js';
import { circle, crossesItself, laidInOrder } from '../../sections/outlines.js';
import { piecewisePolynomial } from '../../sections/polynomial-law.js';
import { type Bar, makeSection, type Section } from '../../sections/section.js';
import { profileNamed } from '../../sections/steel/names.js';
import { placedOutline } from '../../sections/steel/outline.js';
import { type Transformed, transformedProperties } from '../../sections/transformed.js';
import { concreteSettings, gradeStrength, MM } from '../fields.js';
import { barsOfRing, barsOfRow, ringOf } from '../section/shape.js';
import type { Input } from './input.js';

const PER_MILLE = 1e-3;

interface Part {
  readonly name: string;
  readonly polygon: Polygon;
}

export interface CompositeModel {
  readonly materials: CompositeMaterials;
  readonly parts: readonly Part[];
  readonly bars: readonly Bar[];
  /** Uncracked, in steel, and in the input's coordinates. */
  readonly elastic: Transformed;
  /** Each material's first modulus. */
  readonly moduli: ReadonlyMap<string, number>;
  /** The profile with its casing or filling alone, in the input's coordinates. */
  readonly column: ColumnSection;
}

function profileOf({ profile = '', plates }: Input): SteelProfile {
  if (!plates) return profileNamed(profile) as SteelProfile;
  const { height, width, web, flange } = plates;
  return namedBySize({
    shape: 'I',
    made: 'welded',
    h: height * MM,
    b: width * MM,
    tw: web * MM,
    tf: flange * MM,
    r: 0,
  });
}

function materialsOf(input: Input, { tw, tf }: SteelProfile, isFilled: boolean): CompositeMaterials {
  const fy = yieldStrength(input.steelGrade, Math.max(tw, tf) / MM);
  if (typeof fy === 'string') throw new InputError(`steelGrade: ${fy}`);
  const settings = concreteSettings({ annex: input.annex });
  const annex = projectAnnex(settings);
  const {
    gammaC = annex.gammaC,
    gammaS = annex.gammaS,
    gammaM = steelAnnex(settings.annex).gammaM1,
    concreteShare,
  } = input.laws;
  const strengths = { fy: fy.value * MPA, fck: gradeStrength(input.concreteGrade) * MPA, fsk: input.barStrength * MPA };
  return { ...strengths, gammaC, gammaS, gammaM, alpha: concreteShare ?? (isFilled ? 1 : OPEN_CONCRETE_SHARE) };
}

function ownLaw({
  pieces,
  tensionLimit = Infinity,
  compressionLimit = Infinity,
  uniformLimit = compressionLimit,
}: Input['materials'][number]): MaterialLaw {
  const inSi = pieces.map(({ from, to, coefficients }) => ({
    from: from * PER_MILLE,
    to: to * PER_MILLE,
    coefficients: coefficients.map((term, power) => (term * MPA) / PER_MILLE ** power),
  }));
  const [tension, compression, uniform] = [tensionLimit, compressionLimit, uniformLimit].map(
    (limit) => limit * PER_MILLE,
  );
  return piecewisePolynomial(inSi, { tension, compression, uniformCompression: Math.min(uniform, compression) });
}

/** A line is integrated as the thin strip that has its area. */
const stripsOf = ({ points, area, material }: Input['lines'][number]): Part[] =>
  points.slice(1).map((point, i) => {
    const [from, to] = [points[i], point].map(({ x, y }): Vec2 => [x * MM, y * MM]);
    const [along, half] = [unit2(subtract2(to, from)), (area * MM * MM) / 2];
    const aside = (at: Vec2, by: number): Vec2 => addScaled2(at, [-along[1], along[0]], by);
    return {
      name: material,
      polygon: { outline: [aside(from, -half), aside(to, -half), aside(to, half), aside(from, half)], holes: [] },
    };
  });

function partsOf(input: Input, { steel, concrete }: ColumnSection): Part[] {
  const { slab } = input;
  const top = boundsOf(steel.outline).max[1];
  const floor = slab ? [rectangle(slab.width * MM, slab.thickness * MM, [0, top + (slab.thickness * MM) / 2])] : [];
  const added = input.parts.map(({ corners, material }, i) => {
    const polygon = { outline: ringOf(corners), holes: [] };
    if (crossesItself(polygon))
      throw new InputError(`parts[${i}].corners: It must enclose an area without crossing itself.`);
    return { name: material, polygon };
  });
  const own = [
    ...[...concrete, ...floor].map((polygon) => ({ name: 'concrete', polygon })),
    { name: 'steel', polygon: steel },
  ];
  const solid = (floor.length + added.length > 0 ? laidInOrder([...own, ...added]) : own).filter(
    ({ name }) => name !== 'void',
  );
  const strips = input.lines.flatMap(stripsOf);
  if (solid.length === 0) throw new InputError('parts: The voids leave nothing of the section.');
  if (strips.length === 0) return solid;
  const taken = strips.map(({ polygon }) => polygon);
  return [
    ...solid.flatMap((part) => difference([part.polygon], taken).map((polygon) => ({ ...part, polygon }))),
    ...strips,
  ];
}

export function regionsOf(
  { parts }: Pick<CompositeModel, 'parts'>,
  lawOf: (name: string) => MaterialLaw,
): NamedRegion[] {
  return parts.map((part) => ({ ...part, law: lawOf(part.name) }));
}

export const sectionWith = (
  model: Pick<CompositeModel, 'parts' | 'bars'>,
  lawOf: (name: string) => MaterialLaw,
): Section =>
  makeSection(regionsOf(model, lawOf), [{ bars: model.bars, law: lawOf('bars'), displaces: lawOf('concrete') }]);

/** The design law of each name, with the steel as weak as `materials` says. */
export function designLaws(
  input: Input,
  materials: CompositeMaterials,
  hasBars: boolean,
): (name: string) => MaterialLaw {
  const strainLimit = input.laws.strainLimit * PER_MILLE;
  const fsd = barStrength(materials);
  const hardening = ((input.laws.barHardening - 1) * fsd) / Math.max(PER_MILLE, strainLimit - fsd / ES);
  const laws = strainLimitedLaws(materials, hasBars, { strainLimit, hardening });
  const own = new Map(input.materials.map((material) => [material.name, ownLaw(material)]));
  return (name) => own.get(name) ?? laws[name as keyof CompositeLaws];
}

export function compositeModel(input: Input): CompositeModel {
  const profile = profileOf(input);
  const steel = placedOutline({
    profile,
    axes: [
      [1, 0],
      [0, 1],
    ],
  });
  const { casing } = input;
  const outline =
    casing &&
    (casing.width
      ? rectangle(casing.width * MM, casing.height * MM)
      : { outline: circle(casing.height * MM), holes: [] });
  const isFilled = !casing && !input.slab && steel.holes.length > 0;
  const bars = [...input.bars.flatMap(barsOfRow), ...(input.barRing ? barsOfRing(input.barRing) : [])];
  const concrete = outline || isFilled ? concreteOf(steel, outline) : [];
  const column: ColumnSection = {
    form: isFilled ? 'filled' : 'encased',
    profile,
    depthAlong: 1,
    steel,
    concrete,
    bars,
  };
  const parts = partsOf(input, column);
  const solid = partsOf({ ...input, lines: [] }, column);
  const stray = bars.find(({ at }) => !solid.some(({ name, polygon }) => name === 'concrete' && contains(polygon, at)));
  if (stray)
    throw new InputError(
      `bars: The bar at (${stray.at.map((length) => Math.round(length / MM)).join(', ')}) is not in the concrete.`,
    );
  const materials = materialsOf(input, profile, isFilled);
  const moduli = new Map([
    ['steel', EA],
    ['concrete', secantModulus(materials.fck)],
    ['bars', ES],
    ...input.materials.map(
      (own) => [own.name, Math.max(...[-1e-9, 1e-9].map((strain) => ownLaw(own).tangent(strain)))] as const,
    ),
  ]);
  const elastic = transformedProperties(
    sectionWith({ parts, bars }, (name) => linearElastic({ modulus: moduli.get(name) ?? 0, tension: true })),
    EA,
  );
  const moved = (point: Vec2): Vec2 => subtract2(point, elastic.centroid);
  return {
    materials,
    parts: parts.map((part) => ({ ...part, polygon: mapPolygon(part.polygon, moved) })),
    bars: bars.map((bar) => ({ ...bar, at: moved(bar.at) })),
    elastic,
    moduli,
    column,
  };
}
