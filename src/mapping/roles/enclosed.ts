// Rules for one solid inside another.
import { type Extents, growExtents } from '../../geometry/box.js';
import { lengthOf, overlap } from '../../geometry/intervals.js';
import { dot } from '../../geometry/vector.js';
import { isConcrete, isOfKind, type Piece, type Role, type Rule, type Site } from './piece.js';
import { liesInBox, shareInside } from './probe.js';
import { CASING, VOID_FORMER } from './words.js';

/** m. Two exports of one solid differ by less. */
const SAME_PLACE = 0.005;
/** m³. A larger piece inside concrete is a member that the concrete encases. */
const LARGEST_CAST_IN = 0.02;

const mostlyOverlaps = (inner: Extents, outer: Extents): boolean =>
  inner.every((range, axis) => overlap(range, outer[axis]) >= 0.5 * lengthOf(range));

/** A parent with a body of its own, which its parts draw again. */
export const wholesOfParts: Rule = function* (site) {
  const inParts = new Map<string | undefined, number>();
  for (const { source, volume } of site.pieces) inParts.set(source.parent, (inParts.get(source.parent) ?? 0) + volume);
  for (const piece of site.pieces) {
    if ((inParts.get(piece.source.id) ?? 0) > 0.7 * piece.volume) yield [piece, { kind: 'other', reason: 'group' }];
  }
};

/** Void formers, and small items cast into concrete. */
export const inConcrete: Rule = function* (site) {
  for (const piece of site.pieces) {
    const role = site.roleOf(piece);
    const isMember = site.isMember(piece) && piece.source.class !== 'proxy';
    const formsVoid = !isMember && canFormVoid(piece);
    if (!formsVoid && (role.reason === 'scenery' || piece.volume > LARGEST_CAST_IN || (isMember && isLong(piece))))
      continue;
    const host = site
      .around(piece, 0)
      .filter(
        (other) => isConcrete(other) && other.volume > 2 * piece.volume && mostlyOverlaps(piece.extents, other.extents),
      )
      .find((other) => shareInside(piece, other) >= (isMember ? 0.9 : 0.6));
    if (!host || (isMember && isConcrete(piece) && (piece.thickness >= 0.15 || piece.source.class === 'column')))
      continue;
    if (formsVoid && isOfKind(site, host, 'slab'))
      yield [piece, { kind: 'other', reason: piece.material.familyAssumed ? 'bareVoid' : 'voidFormer', of: host }];
    else if (piece.volume <= LARGEST_CAST_IN) yield [piece, { kind: 'other', reason: 'castIn' }];
  }
};

const isLong = ({ length }: Piece): boolean => length > 2;

function canFormVoid({ material, label, thickness }: Piece): boolean {
  if (thickness < 0.05) return false;
  if (VOID_FORMER.test(label)) return material.family !== 'steel' || material.familyAssumed;
  return material.family === 'other' || material.family === 'masonry';
}

/** A board or a spray round a steel or concrete member, drawn as a member itself. */
export const casings: Rule = function* (site) {
  for (const piece of site.members('beam', 'brace', 'column')) {
    const { family, familyAssumed } = piece.material;
    const isNamed = CASING.test(piece.label);
    if (!(familyAssumed ? isNamed : family !== 'steel' && !isConcrete(piece))) continue;
    const encases = (inner: Piece): boolean =>
      (inner.material.family === 'steel' || isConcrete(inner)) &&
      !CASING.test(inner.label) &&
      inner.width > 0.5 * piece.width &&
      inner.thickness > 0.3 * piece.thickness &&
      sharesAxis(inner, piece);
    if (site.around(piece, 0).some(encases) || (isNamed && !familyAssumed))
      yield [piece, { kind: site.roleOf(piece).kind, reason: 'casing' }];
  }
};

/** Whether the inner bar runs inside the outer one, though it may stick out of its ends. */
function sharesAxis(inner: Piece, outer: Piece): boolean {
  const { frame, extents } = outer.box;
  if (
    Math.abs(dot(inner.box.frame.axes[0], frame.axes[0])) < 0.99 ||
    !mostlyOverlaps(outer.extents, growExtents(inner.extents, 0.2))
  )
    return false;
  return liesInBox(inner, { frame, extents: [[-Infinity, Infinity], extents[1], extents[2]] }, 0.02);
}

/**
 * Of two copies, the one that is marked as load-bearing stays, or else the one with the lower id. Of a cut and an
 * uncut twin the cut one stays, since it is what will be built.
 * Any other solid inside one of its own kind adds nothing to it.
 */
export const duplicates: Rule = (site) => {
  const changed = new Map<Piece, Role>();
  const isKept = (piece: Piece): boolean => changed.get(piece)?.reason !== 'duplicate';
  const drop = (piece: Piece, of: Piece): void => {
    changed.set(piece, { kind: site.roleOf(piece).kind, reason: 'duplicate', of });
  };
  for (const inner of site.members()) {
    for (const outer of site.around(inner, 0)) {
      if (!isKept(inner) || !isKept(outer) || !isCopyInside(inner, outer, site)) continue;
      const trust = trustIn(inner) - trustIn(outer);
      // An architect's wall is often drawn round the engineer's, or on well beyond it.
      if (trust > 0 && inner.volume < 0.5 * outer.volume) continue;
      if (trust > 0 || (trust === 0 && isTwin(inner, outer))) drop(outer, inner);
      else drop(inner, outer);
      if (trust === 0 && isSlighter(inner, outer, site))
        changed.set(outer, { ...site.roleOf(outer), reason: 'outerTwin' });
    }
  }
  const keeperOf = (piece: Piece): Piece => (isKept(piece) ? piece : keeperOf(changed.get(piece)?.of ?? piece));
  return [...changed].map(([piece, role]) => [piece, role.of ? { ...role, of: keeperOf(role.of) } : role]);
};

/** Whether the two differ in section, so that it matters which of them is built. */
function isSlighter(inner: Piece, outer: Piece, site: Site): boolean {
  const isBar = isOfKind(site, inner, 'beam', 'brace', 'column', 'pile');
  const differs = (side: 'width' | 'thickness'): boolean => inner[side] < outer[side] - 2 * SAME_PLACE;
  return inner.length > 0.8 * outer.length && (differs('thickness') || (isBar && differs('width')));
}

const trustIn = ({ marked }: Piece): number => (marked === undefined ? 0 : marked ? 1 : -1);
const groupOf = ({ kind }: Role): string => (kind === 'brace' ? 'beam' : kind);

function isCopyInside(inner: Piece, outer: Piece, site: Site): boolean {
  if (groupOf(site.roleOf(inner)) !== groupOf(site.roleOf(outer)) || inner.volume > 1.005 * outer.volume) return false;
  const [own, other] = [inner.material, outer.material];
  if (own.family !== other.family && !own.familyAssumed && !other.familyAssumed) return false;
  if (!liesInBox(inner, outer.box, SAME_PLACE)) {
    // A copy that was nudged aside would double the member's strength.
    const isAlike = inner.volume > 0.99 * outer.volume && isTwin(inner, outer);
    return isAlike && liesInBox(inner, outer.box, site.gap + SAME_PLACE) && shareInside(inner, outer) > 0.45;
  }
  // The walls of two thin sections miss each other when they lie a millimetre apart.
  const isSameSection =
    inner.wallThickness < 0.04 && inner.width < 1 && isTwin(inner, outer) && inner.volume > 0.99 * outer.volume;
  return isSameSection || shareInside(inner, outer) > 0.9;
}

const isTwin = (inner: Piece, outer: Piece): boolean =>
  inner.length > Math.max(0.8 * outer.length, outer.length - 1) &&
  inner.width > outer.width - 2 * SAME_PLACE &&
  inner.thickness > outer.thickness - 2 * SAME_PLACE &&
  inner.volume > 0.5 * outer.volume;
