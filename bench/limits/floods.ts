// Small files that stand for very large ones.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { parquetWriteBuffer } from 'hyparquet-writer';

const times = <Item>(count: number, make: (i: number) => Item): Item[] =>
  Array.from({ length: count }, (_, i) => make(i));

/** It starts with a point, a direction and axes: #1, #2 and #3. */
export const ifcOf = (lines: readonly string[]): string =>
  [
    "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;",
    '#1=IFCCARTESIANPOINT((0.,0.,0.));\n#2=IFCDIRECTION((0.,0.,1.));\n#3=IFCAXIS2PLACEMENT3D(#1,$,$);',
    lines.join('\n'),
    'ENDSEC;\nEND-ISO-10303-21;\n',
  ].join('\n');

/** Products that share a round rod, of 124 triangles, repeated so many times at each level of mapping. */
export function mappedRods(type: string, products: number, repeats: readonly number[]): string {
  const levels = repeats.flatMap((count, level) => {
    const inner = 10 + 3 * level;
    return [
      `#${inner + 1}=IFCREPRESENTATIONMAP(#3,#${inner});`,
      `#${inner + 2}=IFCMAPPEDITEM(#${inner + 1},#6);`,
      `#${inner + 3}=IFCSHAPEREPRESENTATION($,'Body','MappedRepresentation',(${times(count, () => `#${inner + 2}`)}));`,
    ];
  });
  return ifcOf([
    '#4=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.01);\n#5=IFCEXTRUDEDAREASOLID(#4,#3,#2,2.);',
    '#6=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,1.,$);',
    `#7=IFCPRODUCTDEFINITIONSHAPE($,$,(#${10 + 3 * repeats.length}));`,
    "#10=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#5));",
    ...levels,
    ...times(products, (i) => `#${100 + i}=${type}('${i}',$,$,$,$,$,#7,$,$);`),
  ]);
}

const reference = (referencedId: string): object => ({ speckle_type: 'reference', referencedId });
const UNMOVED = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** A saved version whose root holds the elements. They refer to the stored objects by their ids. */
export const versionOf = (elements: readonly object[], stored: readonly object[] = []): string =>
  JSON.stringify([{ id: 'root', speckle_type: 'Speckle.Core.Models.Collections.Collection', elements }, ...stored]);

export const beamShowing = (id: string): object => ({
  speckle_type: 'Objects.Data.DataObject',
  ifcType: 'IfcBeam',
  units: 'm',
  displayValue: [reference(id)],
});

/** Each level's definition holds ten instances of the next, so there are about 1.1 × 10^levels objects. */
export function nestedInstances(levels: number): string {
  const instances = (level: number): object[] =>
    times(level < levels ? 10 : 0, () => ({
      speckle_type: 'Objects.Other.Instance',
      transform: UNMOVED,
      definition: reference(`level ${level}`),
    }));
  const definition = (level: number): object => ({
    id: `level ${level}`,
    speckle_type: 'Objects.Other.BlockDefinition',
    elements: instances(level + 1),
  });
  return versionOf(instances(0), times(levels, definition));
}

/** Beams that share a mesh of 10,000 triangles. */
export function sharedMesh(beams: number): string {
  const faces = times(10_000, () => [3, 0, 1, 2]).flat();
  const mesh = { id: 'mesh', speckle_type: 'Objects.Geometry.Mesh', vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], faces };
  return versionOf(
    times(beams, () => beamShowing('mesh')),
    [mesh],
  );
}

/** Meshes that each list one chunk of 10,000 numbers so many times. */
export function sharedChunk(meshes: number, repeats: number): string {
  const vertices = times(repeats, () => reference('chunk'));
  return versionOf(
    times(meshes, (i) => beamShowing(`mesh ${i}`)),
    [
      ...times(meshes, (i) => ({ id: `mesh ${i}`, speckle_type: 'Objects.Geometry.Mesh', vertices, faces: [] })),
      { id: 'chunk', speckle_type: 'Speckle.Core.Models.DataChunk', data: times(10_000, () => 0) },
    ],
  );
}

/** A bundle whose table of values is so many shards of one column. */
export function bundleOf(shards: number, data: readonly (number | string)[]): Map<string, Uint8Array> {
  const table = (own: readonly unknown[]): Uint8Array =>
    new Uint8Array(parquetWriteBuffer({ columnData: [{ name: 'value', data: [...own] }], statistics: false }));
  const [one, shard] = [table([1]), table(data)];
  return new Map([
    ...['eav.objects', 'eav.paths', 'envelope.nodes', 'envelope.relations'].map(
      (name) => [`${name}.parquet`, one] as const,
    ),
    ...times(shards, (i) => [`eav.eav.${i}.parquet`, shard] as const),
  ]);
}

/** An archive whose one entry says that it takes so many bytes. */
export function zipDeclaring(path: string, size: number): Uint8Array {
  const archive = Buffer.from(zipSync({ [path]: new Uint8Array(1000) }, { level: 0 }));
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
}

export function gzippedSpaces(megabytes: number): Uint8Array {
  const member = gzipSync(' '.repeat(1e6));
  return Buffer.concat(times(megabytes, () => member));
}

/** A workbook of one sheet, from its XML. */
export function workbookOf(sheet: string, definedNames = ''): Uint8Array {
  const files = {
    'xl/workbook.xml': `<workbook><workbookPr/><sheets><sheet name="S" sheetId="1" r:id="a"/></sheets>${definedNames}</workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/worksheets/sheet1.xml': sheet,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])));
}

export const mergedSheet = (ranges: readonly string[]): string =>
  `<worksheet><mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`;

/** Each row has its one value in the last of 16,384 columns. */
export const wideSheet = (rows: number): string =>
  `<worksheet><sheetData>${times(rows, (i) => `<row r="${i + 1}"><c r="XFD${i + 1}"><v>1</v></c></row>`).join('')}</sheetData></worksheet>`;

/** Each list holds the one before it ten times. */
export const nestedAliases = (levels: number): string =>
  times(levels, (i) => `a${i}: &a${i} [${times(10, () => (i > 0 ? `*a${i - 1}` : 'x'))}]\n`).join('');
