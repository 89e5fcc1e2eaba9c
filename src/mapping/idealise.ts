import { groupBy } from '../geometry/groups.js';
import { passesThroughItself } from '../geometry/self-crossing.js';
import type { Surface } from '../geometry/solid.js';
import type { Building, BuildingElement } from '../model/building.js';
import type { Material } from '../model/material.js';
import { directionOf, type Shape } from '../model/member.js';
import type { Choices } from '../model/overrides.js';
import type { Advance } from '../model/progress.js';
import type { ElementKind } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import type { MappedElement } from '../model/structure.js';
import { CROSSES_ITSELF, NO_VOLUME } from './element-findings.js';
import { buildUpDensity } from './materials/build-up.js';
import { decideRoles } from './roles/decide-roles.js';
import { footOf } from './roles/measure.js';
import { groundLevelOf, type Piece, type Role } from './roles/piece.js';
import { materialOf, piecesOf } from './roles/pieces.js';
import { precastByEvidence } from './roles/precast.js';
import { KIND_BY_CLASS } from './roles/proportions.js';
import { REASONS, type ReasonKey } from './roles/reasons.js';
import { withPrestress } from './shape/prestressed.js';
import { recogniseShape, type ShapeRequest } from './shape/recognise-shape.js';
import type { Recognition } from './shape/recognition.js';
import { withUndrawnCores } from './shape/undrawn-cores.js';

/** An element with its role decided and its solid measured. Without shapes it can only give weight. */
export interface Idealised extends Omit<MappedElement, 'members'> {
  readonly surface: Surface;
  readonly shapes: readonly Shape[];
  readonly choices: Choices;
}

const FORMS: Readonly<Record<Role['kind'], ShapeRequest['form']>> = {
  beam: 'beam',
  brace: 'beam',
  other: 'beam',
  column: 'column',
  pile: 'column',
  slab: 'slab',
  footing: 'slab',
  wall: 'wall',
  flight: 'flight',
};

/** What faces that are turned inward enclose counts against the rest, but not in the cross-sections. */
const UNCANCELLED = 0.95;

/** Every element in the building's order, less the proxies that neither carry nor give load. */
export function idealise(
  building: Building,
  settings: Settings,
  choices: ReadonlyMap<string, Choices>,
  advance?: Advance,
): Idealised[] {
  advance?.('Deciding what carries load');
  const site = decideRoles(piecesOf(building, settings, choices), -building.origin[2], settings.analysis.contactGap);
  const pieces = new Map(site.pieces.map((piece) => [piece.source, piece]));
  const formers = site.pieces.filter((piece) => ['voidFormer', 'bareVoid'].includes(site.roleOf(piece).reason));
  const voids = groupBy(formers, (former) => site.roleOf(former).of);
  const precast = precastByEvidence(site);
  const ground = groundLevelOf(site);
  const parents = new Set(building.elements.map((element) => element.parent));
  return building.elements.flatMap((source, done) => {
    advance?.('Measuring solids', done, building.elements.length);
    const piece = pieces.get(source);
    if (!piece) {
      return source.class === 'proxy' ? [] : [bodiless(source, settings, choices.get(source.id) ?? {}, parents)];
    }
    const role = site.roleOf(piece);
    if (role.reason === 'scenery') return [];
    const material = precast.has(piece) ? { ...piece.material, precast: true, precastAssumed: true } : piece.material;
    const inside = (voids.get(piece) ?? []).map((former) => former.surface);
    const element = site.isMember(piece) ? member({ ...piece, material }, role, inside) : outside(piece, role);
    const isCrossed = element.structural && (source.drawnCrossed || source.solids.some(passesThroughItself));
    return {
      ...element,
      material: element.shapes.length > 0 ? material : weighed(piece),
      atGround: footOf(piece) < ground,
      reason: isCrossed ? CROSSES_ITSELF : element.reason,
    };
  });
}

/** A wall or floor that is not analysed weighs what all its layers weigh. */
function weighed({ source, material, wallThickness }: Piece): Material {
  if (source.class !== 'wall' && source.class !== 'slab') return material;
  return { ...material, density: buildUpDensity(source.materials, material, wallThickness) };
}

function decision(key: ReasonKey): Pick<Idealised, 'structural' | 'burden' | 'reason' | 'roleReason' | 'roleDoubt'> {
  const { sentence, structural, burden, doubt } = REASONS[key];
  return { structural, burden, reason: structural ? undefined : sentence, roleReason: sentence, roleDoubt: doubt };
}

function bodiless(
  source: BuildingElement,
  settings: Settings,
  choices: Choices,
  parents: ReadonlySet<string | undefined>,
): Idealised {
  const material = materialOf(source, settings, choices);
  const kind =
    choices.role === 'non-structural' ? KIND_BY_CLASS[source.class] : (choices.role ?? KIND_BY_CLASS[source.class]);
  const element = { source, material, choices, kind, surface: [], shapes: [], volume: 0 };
  if (choices.exclude) return { ...element, ...decision('excluded') };
  if (choices.role === 'non-structural') return { ...element, ...decision('chosenAside') };
  if (parents.has(source.id)) return { ...element, ...decision('group') };
  const reason = source.solids.length > 0 ? NO_VOLUME : 'It has no solid body in the model.';
  return { ...element, ...decision('noBody'), reason };
}

function outside({ source, surface, material, choices, volume }: Piece, role: Role): Idealised {
  const decided = decision(role.reason);
  const isFloor = role.kind === 'slab' || role.kind === 'flight';
  return {
    source,
    surface,
    material,
    choices,
    volume,
    kind: role.kind === 'flight' ? 'slab' : role.kind,
    shapes: [],
    ...decided,
    burden: isFloor && (decided.structural || role.reason === 'chosenAside') ? 'floor' : decided.burden,
    duplicateOf: role.reason === 'duplicate' ? role.of?.source.id : undefined,
    formerOf: role.reason === 'voidFormer' || role.reason === 'bareVoid' ? role.of?.source.id : undefined,
  };
}

function member(piece: Piece, role: Role, voids: readonly Surface[]): Idealised {
  const { surface, source, material, choices } = piece;
  const element = outside(piece, role);
  const recognise = (inside: readonly Surface[]): Recognition | undefined => {
    const { span } = choices;
    const measured = recogniseShape({ form: FORMS[role.kind], surface, source, material, voids: inside, span });
    return measured?.shapes.length
      ? withPrestress(measured, piece, role.kind, { solid: surface, voids: inside })
      : undefined;
  };
  const drawn = recognise(voids);
  if (!drawn) return { ...element, reason: 'No bars or plates can stand for its solid; only its weight counts.' };
  const recognition = role.kind === 'slab' && voids.length === 0 ? withUndrawnCores(drawn, piece, recognise) : drawn;
  const { volume, misfit } = recognition;
  const shapes = recognition.shapes.map((shape) =>
    role.reason === 'corbel' && shape.form === 'bar' ? { ...shape, corbel: true } : shape,
  );
  const isSettled = role.reason === 'chosen' || role.reason === 'corbel' || role.reason === 'groundBeam';
  const kind = isSettled ? element.kind : kindOfBar(element.kind, shapes, source);
  return { ...element, shapes, volume, kind, reason: piece.volume < UNCANCELLED * volume ? CROSSES_ITSELF : misfit };
}

/** The slope of its bars tells a beam from a brace and a column. */
function kindOfBar(kind: ElementKind, shapes: readonly Shape[], source: BuildingElement): ElementKind {
  const bars = shapes.filter((shape) => shape.form === 'bar').filter((bar) => !bar.corbel);
  if (bars.length === 0 || !['beam', 'brace', 'column'].includes(kind)) return kind;
  const length = bars.reduce((sum, bar) => sum + bar.length, 0);
  const rise = bars.reduce((sum, bar) => sum + Math.abs(directionOf(bar)[2]) * bar.length, 0) / length;
  if (rise > (kind === 'column' ? Math.SQRT1_2 : 0.97)) return 'column';
  const level = kind === 'brace' ? rise < 0.1 && source.subclass !== 'BRACE' : rise <= Math.SQRT1_2;
  return level ? 'beam' : 'brace';
}
