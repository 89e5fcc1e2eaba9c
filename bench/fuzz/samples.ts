// Sound inputs, small enough to be read hundreds of times a second.
import { readFileSync } from 'node:fs';
import { analysisIfc } from '../../connector/ifc/analysis/push-analysis.js';
import { pullIfc } from '../../connector/ifc/pull.js';
import { beam, box, circle, column, footing, rect, slab, wall } from '../../examples/generator/parts.js';
import { writeIfc } from '../../examples/generator/write-ifc.js';
import type { PulledBuilding } from '../../src/model/authored.js';
import { resolveSettings } from '../../src/model/settings-file.js';
import { type Outcome, runPipeline } from '../../src/pipeline/run.js';

export const example = (name: string): string =>
  readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8');

export const buildingOf = async (ifc: string): Promise<PulledBuilding> =>
  (await pullIfc(Buffer.from(ifc), 'model.ifc')).building;

export const QUICK = resolveSettings({
  analysis: { meshSize: 1500 },
  loads: { actions: 'gravity' },
  detailing: { bars: 'chosen' },
});
export const quickRun = (building: PulledBuilding): Promise<Outcome> => runPipeline(building, QUICK, { threads: 1 });

/** One element of each kind. */
export const HUT = writeIfc([
  footing({ name: 'Pad', at: [3, 1], size: [1.2, 1.2], top: 0, thickness: 0.4 }),
  column({ name: 'Column', at: [3, 1], bottom: 0, top: 2, section: circle(0.3) }),
  wall({ name: 'Wall', from: [0, 0], to: [0, 2], bottom: 0, top: 2.3, thickness: 0.2 }),
  beam({ name: 'Beam', from: [0.1, 1, 2.15], to: [3.15, 1, 2.15], section: rect(0.3, 0.3) }),
  slab({
    name: 'Roof',
    outline: box([-0.1, 0], [3.2, 2]),
    top: 2.5,
    thickness: 0.2,
    openings: [box([1, 0.2], [1.5, 0.6])],
  }),
]);

export async function analysisModel(): Promise<string[]> {
  const { exported } = await quickRun(await buildingOf(HUT));
  return exported ? [Buffer.from(analysisIfc(exported())).toString('latin1')] : [];
}

/** A bar along each kind of curve, one of them mapped. */
export const BARS = `ISO-10303-21;
HEADER;
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCCARTESIANPOINT((1.,0.,0.));
#3=IFCDIRECTION((0.,0.,1.));
#4=IFCAXIS2PLACEMENT3D(#1,#3,$);
#5=IFCLOCALPLACEMENT($,#4);
#6=IFCLOCALPLACEMENT(#5,#4);
#7=IFCPOLYLINE((#1,#2));
#8=IFCCIRCLE(#4,1.);
#9=IFCTRIMMEDCURVE(#8,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5)),.T.,.PARAMETER.);
#10=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#7);
#11=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#9);
#12=IFCCOMPOSITECURVE((#10,#11),.F.);
#13=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(1.07,0.03,0.),(1.1,0.1,0.)));
#14=IFCINDEXEDPOLYCURVE(#13,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4))),.F.);
#15=IFCSWEPTDISKSOLID(#12,0.008,$,$,$);
#16=IFCSWEPTDISKSOLID(#14,0.006,$,$,$);
#17=IFCSWEPTDISKSOLID(#7,0.006,$,0.,1.);
#18=IFCSHAPEREPRESENTATION($,'Body','AdvancedSweptSolid',(#16));
#19=IFCREPRESENTATIONMAP(#4,#18);
#20=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#2,1.,$);
#21=IFCMAPPEDITEM(#19,#20);
#22=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.01);
#23=IFCEXTRUDEDAREASOLID(#22,#4,#3,2.);
#24=IFCSHAPEREPRESENTATION($,'Body','AdvancedSweptSolid',(#15,#17,#21,#23));
#25=IFCPRODUCTDEFINITIONSHAPE($,$,(#24));
#26=IFCREINFORCINGBAR('0000000000000000000001',$,'Bar',$,$,#6,#25,'1','B500B',0.016,$,$,.MAIN.,$);
#27=IFCMATERIAL('B500B',$,$);
#28=IFCMATERIALLIST((#27));
#29=IFCRELASSOCIATESMATERIAL('0000000000000000000002',$,$,$,(#26),#28);
ENDSEC;
END-ISO-10303-21;
`;

/** As a list of stored objects. The first element is an instance, and a bar has an arc. */
export function speckleVersion({ elements }: PulledBuilding): string {
  const reference = (referencedId: string): object => ({ speckle_type: 'reference', referencedId });
  const point = (x: number, y: number): object => ({ speckle_type: 'Objects.Geometry.Point', x, y, z: 2.1 });
  const parts = elements.flatMap(({ id, class: kind, name, solids: [{ positions, indices }] }, i) => [
    { id: `${id} chunk`, speckle_type: 'Speckle.Core.Models.DataChunk', data: [...positions] },
    {
      id: `${id} mesh`,
      applicationId: `mesh ${i}`,
      speckle_type: 'Objects.Geometry.Mesh',
      vertices: [reference(`${id} chunk`)],
      faces: [...indices].flatMap((index, k) => (k % 3 === 0 ? [3, index] : index)),
    },
    {
      id,
      name,
      speckle_type: 'Objects.Data.DataObject',
      ifcType: `Ifc${kind}`,
      displayValue: [reference(i === 0 ? 'instance' : `${id} mesh`)],
    },
  ]);
  const segments = [
    { speckle_type: 'Objects.Geometry.Line', start: point(0, 1), end: point(2, 1) },
    {
      speckle_type: 'Objects.Geometry.Arc',
      startPoint: point(2, 1),
      midPoint: point(2.1, 1.1),
      endPoint: point(2, 1.2),
    },
  ];
  const collection = 'Speckle.Core.Models.Collections.Collection';
  const defining = { speckle_type: collection, name: 'definitionGeometry', elements: [reference(parts[1].id)] };
  return JSON.stringify([
    {
      id: 'root',
      speckle_type: collection,
      units: 'm',
      elements: [...elements.map(({ id }) => reference(id)), reference('bar'), defining],
      instanceDefinitionProxies: [{ applicationId: 'definition', objects: ['mesh 0'] }],
    },
    {
      id: 'instance',
      speckle_type: 'Speckle.Core.Models.Instances.InstanceProxy',
      definitionId: 'definition',
      transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    },
    { id: 'curve', speckle_type: 'Objects.Geometry.Polycurve', segments },
    { id: 'bar', speckle_type: 'Objects.BuiltElements.Rebar', size: '16', displayValue: [reference('curve')] },
    ...parts,
  ]);
}

/** On so coarse a grid, swapped coordinates make many rings that double back. */
export const RINGS = JSON.stringify(
  [7, 11].map((step) => Array.from({ length: 24 }, (_, i) => [(i * step) % 5, (i * i) % 3 === 0 ? i % 2 : 0])),
);

export const NAMES = [
  'Concrete C30/37 precast',
  'S355J2 HEB 400',
  'W12X26 A992',
  'HSS 6 1/2X4X1/4',
  '混凝土 C30 3,5 ksi',
  '101 Office (B500B)',
  'Hollow core 265 MPa',
  '2H25+1H20 / 2H20',
  '4 legs H8@150',
  'US survey feet',
];

export const SURVEYS = [
  'All dimensions in inches\nMark;Length (ft);Width deviation [mm];Plumb\nColumn A1;13\'-1 1/2";−1,5;¼\n',
];

export const SHEET = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<cols><col min="1" max="3" width="20"/></cols>
<sheetData>
<row r="1"><c r="A1" t="str"><v>Piece</v></c><c r="B1" t="str"><v>Item</v></c><c r="C1" t="str"><v>Measured (mm)</v></c></row>
<row r="2"><c r="A2" t="str"><v>Column A1</v></c><c r="B2" t="str"><v>length</v></c><c r="C2"><v>4003</v></c></row>
<row r="3"><c r="B3" t="inlineStr"><is><t>width</t></is></c><c r="C3"><f>400+2</f><v>402</v></c></row>
</sheetData>
<mergeCells count="1"><mergeCell ref="A2:A3"/></mergeCells>
<dataValidations count="1"><dataValidation type="decimal" sqref="C2:C99"/></dataValidations>
</worksheet>
`;

export const GMSH = `$MeshFormat
2.2 0 8
$EndMeshFormat
$Nodes
5
1 0 0 0
2 200 0 0
3 200 100 0
4 0 100 0
5 100 50 0
$EndNodes
$Elements
5
1 1 2 7 1 1 2
2 2 2 1 1 1 2 5
3 2 2 1 1 2 3 5
4 2 2 2 1 3 4 5
5 2 2 2 1 4 1 5
$EndElements
`;

export const OVERRIDES = `code: en1992
annex: fi
overrides:
  - where: &walls { type: wall, name: "Partition*" }
    set: { role: non-structural }
  - where: *walls
    set: { material: C40/50, ends: [fixed, pinned] }
  - where: { type: beam, storey: ["Level 1"] }
    set: { bars: { bottom: 2H25+1H20, links: H8@150 } }
`;

const ALL = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
const CORNERS = { a: [0, 0, 0], b: [2, 0, 0], c: [2, 2, 0], d: [0, 2, 0], e: [2, 2, 3], f: [2, 2, 4], g: [3, 2, 3] };

export const ENGINE_MODELS = ['linear', 'second-order', 'buckling', 'modal'].map((type) =>
  JSON.stringify({
    materials: [{ id: 'steel', E: 210e9, nu: 0.3, density: 7850, alpha: 1e-5 }],
    sections: [{ id: 'I', A: 5e-3, Iy: 8e-5, Iz: 6e-6, J: 2e-7 }],
    nodes: Object.entries(CORNERS).map(([id, at]) => ({ id, at })),
    bars: [
      { id: 'post', nodes: ['c', 'e'], material: 'steel', section: 'I', zAxis: [1, 0, 0], offsets: { end: [0, 0, 0] } },
    ],
    shells: [{ id: 'plate', nodes: ['a', 'b', 'c', 'd'], material: 'steel', thickness: 0.1 }],
    elements: type === 'linear' ? [{ id: 'tie', type: 'truss', nodes: ['a', 'e'], material: 'steel', area: 1e-3 }] : [],
    links: [{ id: 'pad', at: [2, 2, 3], from: 'e', to: 'f', stiffness: Object.fromEntries(ALL.map((f) => [f, 1e8])) }],
    constraints: [{ node: 'g', follows: 'e' }],
    supports: [
      { node: 'a', fix: ALL },
      { node: 'b', fix: ALL },
      { node: 'c', springs: { uz: 1e8 } },
    ],
    masses: [{ node: 'f', mass: 100 }],
    loadCases: [
      {
        id: 'dead',
        nodal: [{ node: 'f', force: [100, 0, -1e4] }],
        bar: [{ bar: 'post', uniform: [10, 0, 0] }],
        shell: [{ shell: 'plate', pressure: [0, 0, -1e3] }],
      },
    ],
    analysis: { type },
  }),
);
