import { pullIfc } from '../../../connector/ifc/pull.js';
import type { BuildingElement } from '../../../src/model/building.js';

export const SCHEMAS = ['IFC2X3', 'IFC4', 'IFC4X3_ADD2'];

const UNITS: Record<string, (file: Sample) => string> = {
  metre: (file) => file.add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)'),
  millimetre: (file) => file.add('IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)'),
  inch: (file) => converted(file, 'INCH', 25.4, UNITS.millimetre(file)),
  foot: (file) => converted(file, 'FOOT', 12, UNITS.inch(file)),
};

function converted(file: Sample, name: string, size: number, base: string) {
  const measure = file.add(`IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(${reals(size)}),${base})`);
  return file.add(
    `IFCCONVERSIONBASEDUNIT(${file.add('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)')},.LENGTHUNIT.,'${name}',${measure})`,
  );
}

export const reals = (...values: number[]) =>
  values.map((value) => (Number.isInteger(value) ? `${value}.` : value)).join(',');

/** Writes a small, valid IFC file. Methods return references such as `#12`. */
export class Sample {
  private readonly lines: string[] = [];
  readonly history: string;
  readonly context: string;
  readonly project: string;

  constructor(
    readonly schema = 'IFC4',
    unit = 'metre',
    otherUnits: (file: Sample) => string[] = () => [],
  ) {
    const organization = this.add("IFCORGANIZATION($,'Office',$,$,$)");
    const user = this.add(
      `IFCPERSONANDORGANIZATION(${this.add("IFCPERSON($,'Author',$,$,$,$,$,$)")},${organization},$)`,
    );
    const application = this.add(`IFCAPPLICATION(${organization},'1','Modeller','Modeller')`);
    this.history = this.add(`IFCOWNERHISTORY(${user},${application},$,.NOCHANGE.,$,$,$,0)`);
    this.context = this.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${this.axes()},$)`);
    const units = this.add(`IFCUNITASSIGNMENT((${[UNITS[unit](this), ...otherUnits(this)]}))`);
    this.project = this.rooted('IFCPROJECT', `'Sample',$,$,$,$,(${this.context}),${units}`);
  }

  add(statement: string) {
    this.lines.push(`#${this.lines.length + 1}=${statement};`);
    return `#${this.lines.length}`;
  }

  rooted(type: string, rest: string, globalId = `'${String(this.lines.length).padStart(22, '0')}'`) {
    return this.add(`${type}(${globalId},${this.history},${rest})`);
  }

  relate(type: string, first: string, second: string) {
    return this.rooted(type, `$,$,${first},${second}`);
  }

  point(...coordinates: number[]) {
    return this.add(`IFCCARTESIANPOINT((${reals(...coordinates)}))`);
  }

  direction(...ratios: number[]) {
    return this.add(`IFCDIRECTION((${reals(...ratios)}))`);
  }

  axes(at = [0, 0, 0], z = [0, 0, 1], x = [1, 0, 0]) {
    return this.add(`IFCAXIS2PLACEMENT3D(${this.point(...at)},${this.direction(...z)},${this.direction(...x)})`);
  }

  placement(at = [0, 0, 0], within = '$') {
    return this.add(`IFCLOCALPLACEMENT(${within},${this.axes(at)})`);
  }

  profile(type: string, sizes: string, { name = '$', at = [0, 0], x = [1, 0] } = {}) {
    const position = this.add(`IFCAXIS2PLACEMENT2D(${this.point(...at)},${this.direction(...x)})`);
    return this.add(`${type}(.AREA.,${name},${position},${sizes})`);
  }

  extrusion(profile: string, depth: number, axes = this.axes()) {
    return this.add(`IFCEXTRUDEDAREASOLID(${profile},${axes},${this.direction(0, 0, 1)},${reals(depth)})`);
  }

  /** With one corner at `at`. */
  box([x, y, z] = [1, 2, 3], at = [0, 0, 0]) {
    return this.extrusion(
      this.profile('IFCRECTANGLEPROFILEDEF', reals(x, y), { at: [x / 2, y / 2] }),
      z,
      this.axes(at),
    );
  }

  representation(items: string[], kind = 'SweptSolid', identifier = 'Body') {
    return this.add(`IFCSHAPEREPRESENTATION(${this.context},'${identifier}','${kind}',(${items}))`);
  }

  shape(...representations: string[]) {
    return this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${representations}))`);
  }

  body(...items: string[]) {
    return this.shape(this.representation(items));
  }

  map(representation: string) {
    return this.add(`IFCREPRESENTATIONMAP(${this.axes()},${representation})`);
  }

  mapped(map: string, axes = '$,$', third = '$') {
    const target = this.add(`IFCCARTESIANTRANSFORMATIONOPERATOR3D(${axes},${this.point(0, 0, 0)},1.,${third})`);
    return this.add(`IFCMAPPEDITEM(${map},${target})`);
  }

  mappedBody(...items: string[]) {
    return this.shape(this.representation(items, 'MappedRepresentation'));
  }

  element(type: string, shape = '$', options: { name?: string; placement?: string; kind?: string; id?: string } = {}) {
    const {
      name = "'Element'",
      placement = this.placement(),
      kind = this.schema === 'IFC2X3' ? undefined : '$',
    } = options;
    return this.rooted(type, `${name},$,$,${placement},${shape},$${kind ? `,${kind}` : ''}`, options.id);
  }

  opening(element: string, shape: string) {
    this.relate('IFCRELVOIDSELEMENT', element, this.element('IFCOPENINGELEMENT', shape));
  }

  storey(name: string, placement: string, elevation: string) {
    return this.rooted('IFCBUILDINGSTOREY', `'${name}',$,$,${placement},$,$,.ELEMENT.,${elevation}`);
  }

  material(name: string) {
    return this.add(`IFCMATERIAL('${name}'${this.schema === 'IFC2X3' ? '' : ',$,$'})`);
  }

  propertySet(name: string, values: Record<string, string>) {
    const properties = Object.entries(values).map(([key, value]) =>
      this.add(`IFCPROPERTYSINGLEVALUE('${key}',$,${value},$)`),
    );
    return this.rooted('IFCPROPERTYSET', `'${name}',$,(${properties})`);
  }

  /** Gives an item a colour, as red, green and blue from 0 to 1. */
  style(item: string, colour: number[]) {
    const shading = this.add(
      `IFCSURFACESTYLERENDERING(${this.add(`IFCCOLOURRGB($,${reals(...colour)})`)},0.,$,$,$,$,$,$,.FLAT.)`,
    );
    const style = this.add(`IFCSURFACESTYLE('Paint',.BOTH.,(${shading}))`);
    const assigned = this.schema === 'IFC2X3' ? this.add(`IFCPRESENTATIONSTYLEASSIGNMENT((${style}))`) : style;
    this.add(`IFCSTYLEDITEM(${item},(${assigned}),$)`);
    return item;
  }

  text() {
    const header = ["FILE_DESCRIPTION((''),'2;1');", "FILE_NAME('','2024-01-01T00:00:00',(''),(''),'','','');"];
    const opening = ['ISO-10303-21;', 'HEADER;', ...header, `FILE_SCHEMA(('${this.schema}'));`, 'ENDSEC;', 'DATA;'];
    return [...opening, ...this.lines, 'ENDSEC;', 'END-ISO-10303-21;', ''].join('\n');
  }

  pull() {
    return pullText(this.text());
  }
}

export const pullText = (text: string) => pullIfc(Buffer.from(text), 'sample.ifc');

/** Negative when the triangles are wound inward. */
export function signedVolume({ solids }: BuildingElement) {
  let sum = 0;
  for (const { positions, indices } of solids) {
    const corner = (i: number) => [0, 1, 2].map((axis) => positions[3 * indices[i] + axis] - positions[axis]);
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [corner(i), corner(i + 1), corner(i + 2)];
      sum +=
        a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
    }
  }
  return sum / 6;
}

/** The lowest x, y and z, then the highest, to 0.01 mm. */
export function bounds({ solids }: BuildingElement) {
  const along = (axis: number) => solids.flatMap(({ positions }) => [...positions].filter((_, i) => i % 3 === axis));
  return [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((axis) => Number(pick(...along(axis)).toFixed(5)) + 0));
}
