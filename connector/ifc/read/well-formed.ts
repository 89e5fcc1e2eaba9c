// web-ifc reads attributes by position and trusts what it finds. Given the wrong kind, it makes up a shape or never returns.
import type { Entity, StepFile } from '../step/file.js';
import { referencesIn } from '../step/values.js';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?`;
const REFERENCE = String.raw`#\d+`;
const listOf = (member: string, more = '*'): string => String.raw`\(${member}(?:,${member})${more}\)`;
const COORDINATES = listOf(NUMBER, '{1,2}');
const INDICES = listOf(String.raw`\d+`);

const KINDS: Readonly<Record<string, string>> = {
  any: '[^,()]*',
  number: NUMBER,
  reference: REFERENCE,
  optional: String.raw`(?:${REFERENCE}|\$)`,
  references: listOf(REFERENCE),
  items: String.raw`(?:${listOf(REFERENCE)}|\(\))`,
  coordinates: COORDINATES,
  // Some ratio has a digit other than zero before its exponent.
  direction: `(?=.*[(,][+-]?[0.]*[1-9])${COORDINATES}`,
  points: listOf(COORDINATES),
  indices: INDICES,
  loops: listOf(INDICES),
  trims: String.raw`\((?:[^()]|\([^()]*\))*\)`,
  optionalList: String.raw`(?:\(.*\)|\$)`,
};

/** The kinds of the leading attributes of the entities that most geometry is made of. */
const ATTRIBUTES: Readonly<Record<string, string>> = {
  IFCSHAPEREPRESENTATION: 'any any any items',
  IFCREPRESENTATIONMAP: 'reference reference',
  IFCMAPPEDITEM: 'reference reference',
  IFCLOCALPLACEMENT: 'optional reference',
  IFCAXIS2PLACEMENT2D: 'reference optional',
  IFCAXIS2PLACEMENT3D: 'reference optional optional',
  IFCCARTESIANTRANSFORMATIONOPERATOR3D: 'optional optional reference any optional',
  IFCCARTESIANPOINT: 'coordinates',
  IFCDIRECTION: 'direction',
  IFCCARTESIANPOINTLIST2D: 'points',
  IFCCARTESIANPOINTLIST3D: 'points',
  IFCPOLYLINE: 'references',
  IFCINDEXEDPOLYCURVE: 'reference optionalList',
  IFCCOMPOSITECURVE: 'references',
  IFCCOMPOSITECURVESEGMENT: 'any any reference',
  IFCTRIMMEDCURVE: 'reference trims trims any any',
  IFCCIRCLE: 'reference number',
  IFCRECTANGLEPROFILEDEF: 'any any optional number number',
  IFCCIRCLEPROFILEDEF: 'any any optional number',
  IFCARBITRARYCLOSEDPROFILEDEF: 'any any reference',
  IFCARBITRARYPROFILEDEFWITHVOIDS: 'any any reference items',
  IFCCOMPOSITEPROFILEDEF: 'any any references',
  IFCEXTRUDEDAREASOLID: 'reference optional reference number',
  IFCSWEPTDISKSOLID: 'reference number',
  IFCBOOLEANRESULT: 'any reference reference',
  IFCBOOLEANCLIPPINGRESULT: 'any reference reference',
  IFCHALFSPACESOLID: 'reference any',
  IFCPOLYGONALBOUNDEDHALFSPACE: 'reference any reference reference',
  IFCPLANE: 'reference',
  IFCFACETEDBREP: 'reference',
  IFCSHELLBASEDSURFACEMODEL: 'items',
  IFCFACEBASEDSURFACEMODEL: 'items',
  IFCCONNECTEDFACESET: 'items',
  IFCCLOSEDSHELL: 'items',
  IFCOPENSHELL: 'items',
  IFCFACE: 'items',
  IFCADVANCEDFACE: 'items reference',
  IFCFACEBOUND: 'reference any',
  IFCFACEOUTERBOUND: 'reference any',
  IFCPOLYLOOP: 'items',
  IFCEDGELOOP: 'items',
  IFCTRIANGULATEDFACESET: 'reference optionalList any loops',
  IFCPOLYGONALFACESET: 'reference any references',
  IFCINDEXEDPOLYGONALFACE: 'indices',
  IFCINDEXEDPOLYGONALFACEWITHVOIDS: 'indices loops',
};

/** These end in a size, which a decimal comma would cut in two. */
const ENDS_THERE = ['IFCCIRCLE', 'IFCRECTANGLEPROFILEDEF', 'IFCCIRCLEPROFILEDEF', 'IFCEXTRUDEDAREASOLID'];

const PATTERNS = new Map(
  Object.entries(ATTRIBUTES).map(([type, kinds]) => {
    const attributes = kinds.split(' ').map((kind) => `(${KINDS[kind]})`);
    const end = ENDS_THERE.includes(type) ? String.raw`(?:,\$)*\)` : '[,)]';
    return [type, new RegExp(String.raw`^\(${attributes.join(',')}${end}`)];
  }),
);

/** The first bracket closes at the very end. */
function isOneList(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at === text.length - 1;
  }
  return false;
}

/** `text` is the attribute list in upper case, without layout, and with only letters and digits in its strings. */
export const isWellFormed = (type: string, text: string): boolean =>
  isOneList(text) && (PATTERNS.get(type)?.test(text) ?? true);

export const PLACEMENTS = /^IFC(LOCAL|GRID|LINEAR)PLACEMENT$/;
const AXES = /^IFCAXIS2PLACEMENT/;
const POINT = /POINT(BYDISTANCEEXPRESSION|ONCURVE|ONSURFACE)?$/;
const DIRECTION = /^IFCDIRECTION$/;
const PROFILE = /PROFILE(DEF|DEFWITHVOIDS)$/;
const CURVE = /^IFC(?!EDGE).*(CURVE|LINE|CIRCLE|ELLIPSE|SPIRAL|CLOTHOID)/;
const OPERAND =
  /SOLID|BREP|HALFSPACE|BOOLEAN|FACESET|SURFACEMODEL|MAPPEDITEM|BLOCK|CONE|CYLINDER|PYRAMID|SPHERE|NETWORK/;
/** Items are of many kinds, but never one of these. */
const ITEM = /^(?!.*(PROFILE|REPRESENTATION|LOCALPLACEMENT|DEFINITIONSHAPE|IFCREL))/;

/** What the leading attributes may refer to. */
const REFERRED: Readonly<Record<string, readonly (RegExp | undefined)[] | undefined>> = {
  IFCSHAPEREPRESENTATION: [undefined, undefined, undefined, ITEM],
  IFCREPRESENTATIONMAP: [AXES, /REPRESENTATION$/],
  IFCMAPPEDITEM: [/^IFCREPRESENTATIONMAP$/, /OPERATOR/],
  IFCLOCALPLACEMENT: [PLACEMENTS, AXES],
  IFCAXIS2PLACEMENT2D: [POINT, DIRECTION],
  IFCAXIS2PLACEMENT3D: [POINT, DIRECTION, DIRECTION],
  IFCCARTESIANTRANSFORMATIONOPERATOR3D: [DIRECTION, DIRECTION, POINT, undefined, DIRECTION],
  IFCPOLYLINE: [POINT],
  IFCINDEXEDPOLYCURVE: [/POINTLIST/],
  IFCCOMPOSITECURVE: [/SEGMENT$/],
  IFCCOMPOSITECURVESEGMENT: [undefined, undefined, CURVE],
  IFCTRIMMEDCURVE: [CURVE, POINT, POINT],
  IFCCIRCLE: [AXES],
  IFCRECTANGLEPROFILEDEF: [undefined, undefined, AXES],
  IFCCIRCLEPROFILEDEF: [undefined, undefined, AXES],
  IFCARBITRARYCLOSEDPROFILEDEF: [undefined, undefined, CURVE],
  IFCARBITRARYPROFILEDEFWITHVOIDS: [undefined, undefined, CURVE, CURVE],
  IFCCOMPOSITEPROFILEDEF: [undefined, undefined, PROFILE],
  IFCEXTRUDEDAREASOLID: [PROFILE, AXES, DIRECTION],
  IFCSWEPTDISKSOLID: [CURVE],
  IFCBOOLEANRESULT: [undefined, OPERAND, OPERAND],
  IFCBOOLEANCLIPPINGRESULT: [undefined, OPERAND, OPERAND],
  IFCPLANE: [AXES],
  IFCFACETEDBREP: [/SHELL$|FACESET$/],
  IFCCLOSEDSHELL: [/FACE$/],
  IFCFACE: [/BOUND$/],
  IFCFACEBOUND: [/LOOP$/],
  IFCFACEOUTERBOUND: [/LOOP$/],
  IFCPOLYLOOP: [POINT],
  IFCTRIANGULATEDFACESET: [/POINTLIST/],
  IFCPOLYGONALFACESET: [/POINTLIST/, undefined, /^IFCINDEXEDPOLYGONALFACE/],
};

/** An entity of the wrong kind among those that a well-formed one refers to. */
export function strayReference(file: StepFile, { type }: Entity, text: string): Entity | undefined {
  const kinds = REFERRED[type];
  const [, ...attributes] = (kinds && PATTERNS.get(type)?.exec(text)) ?? [];
  for (const [i, attribute] of attributes.entries()) {
    const kind = kinds?.[i];
    for (const id of kind ? referencesIn(attribute) : []) {
      const referred = file.entities.get(id);
      if (referred && !kind?.test(referred.type)) return referred;
    }
  }
  return undefined;
}
