// web-ifc reads attributes by position and trusts what it finds. Given the wrong kind, it makes up a shape or never returns.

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
  list: String.raw`\(.*\)`,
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
  IFCTRIMMEDCURVE: 'reference list list any any',
  IFCCIRCLE: 'reference number',
  IFCRECTANGLEPROFILEDEF: 'any any optional number number',
  IFCCIRCLEPROFILEDEF: 'any any optional number',
  IFCARBITRARYCLOSEDPROFILEDEF: 'any any reference',
  IFCARBITRARYPROFILEDEFWITHVOIDS: 'any any reference items',
  IFCCOMPOSITEPROFILEDEF: 'any any references',
  IFCEXTRUDEDAREASOLID: 'reference optional reference number',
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

const PATTERNS = new Map(
  Object.entries(ATTRIBUTES).map(([type, kinds]) => {
    const attributes = kinds.split(' ').map((kind) => KINDS[kind]);
    return [type, new RegExp(String.raw`^\(${attributes.join(',')}[,)]`)];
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
