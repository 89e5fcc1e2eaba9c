import { drawnMesh } from '../../design/composite/drawings.js';
import { meshPoint } from '../../geometry/meshing/cells.js';
import { boundsOf, mapPolygon, type Polygon } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { Calculated } from '../../model/calculated.js';
import type { FieldDrawing } from '../../model/drawing.js';
import { InputError } from '../../model/input-error.js';
import { analyseSection, type ElasticSection } from '../../sections/elastic/analyse.js';
import { cornersOfTriangle, meshSection, type SectionMesh } from '../../sections/elastic/mesh.js';
import { readGmsh, writeVtk } from '../../sections/elastic/mesh-files.js';
import { type ElasticForces, elasticStresses, type Stresses } from '../../sections/elastic/stresses.js';
import { plasticModulus, principalAxes } from '../../sections/moments.js';
import { profileNamed } from '../../sections/steel/names.js';
import { profileOutline } from '../../sections/steel/outline.js';
import { type Calculator, stepsOf } from '../calculator.js';
import { KILO, MM } from '../fields.js';
import { type Input, polygonOf, schema } from './input.js';

type Material = NonNullable<Input['material']>;

const STEEL: Material = { modulus: 210_000, poisson: 0.3 };
const NO_FORCES: ElasticForces = { axial: 0, moment: [0, 0], shear: [0, 0], torque: 0 };
const shearModulus = ({ modulus, poisson }: Material): number => modulus / (2 * (1 + poisson));

/** The mesh in mm, and the material of each of its parts. */
function meshed(input: Input, own: Material): { mesh: SectionMesh; materials: Material[] } {
  if (input.gmsh !== undefined) {
    const { mesh, groups } = readGmsh(input.gmsh);
    return { mesh, materials: groups.map((number) => input.groups.find(({ group }) => group === number) ?? own) };
  }
  const profile = profileNamed(input.profile ?? '');
  const first: Polygon = profile
    ? mapPolygon(profileOutline(profile), ([x, y]) => [x / MM, y / MM])
    : polygonOf(input.outline ?? [], input.holes);
  try {
    const mesh = meshSection([first, ...input.parts.map((part) => polygonOf(part.outline, part.holes))], input);
    return { mesh, materials: [own, ...input.parts] };
  } catch (error) {
    throw new InputError(
      error instanceof RangeError ? error.message : 'The section cannot be meshed: some of its edges all but touch.',
    );
  }
}

function constantsOf(section: ElasticSection, strengths: readonly number[]): Calculated['values'] {
  const { area, centroid, ixx, iyy, ixy, elements, pieces } = section;
  const { mesh } = elements;
  const { angle, major, minor } = principalAxes(section);
  const { min, max } = boundsOf(Array.from({ length: mesh.points.length / 2 }, (_, node) => meshPoint(mesh, node)));
  const reach = (axis: number): number => Math.max(max[axis] - centroid[axis], centroid[axis] - min[axis]);
  const rings = Array.from(mesh.parts, (part, triangle) => ({
    ring: cornersOfTriangle(mesh, triangle),
    weight: strengths[part],
  }));
  const ifJoined = (value: number): number | null => (pieces === 1 ? value : null);
  // What is only the noise of the mesh is shown as nothing.
  const place = (length: number, share: number): number =>
    Math.abs(length) < share * Math.min(reach(0), reach(1)) ? 0 : length;
  return {
    A: area,
    cx: place(centroid[0], 1e-9),
    cy: place(centroid[1], 1e-9),
    Ixx: ixx,
    Iyy: iyy,
    Ixy: Math.abs(ixy) < 1e-10 * major ? 0 : ixy,
    I1: major,
    I2: minor,
    majorAxis: (angle * 180) / Math.PI,
    Welx: ixx / reach(1),
    Wely: iyy / reach(0),
    Wplx: plasticModulus(rings, [0, 1]),
    Wply: plasticModulus(rings, [1, 0]),
    J: section.torsion,
    Iw: ifJoined(section.warping),
    shearCentreX: ifJoined(place(section.shearCentre[0], 1e-4)),
    shearCentreY: ifJoined(place(section.shearCentre[1], 1e-4)),
    Asx: ifJoined(section.shearAreas[0]),
    Asy: ifJoined(section.shearAreas[1]),
    triangles: mesh.parts.length,
    pieces,
  };
}

const shearOf = ({ shearX, shearY }: Stresses): Float64Array =>
  shearX.map((along, node) => Math.hypot(along, shearY[node]));
const vonMisesOf = (stresses: Stresses): Float64Array =>
  shearOf(stresses).map((tau, node) => Math.sqrt(stresses.normal[node] ** 2 + 3 * tau ** 2));
const greatest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));

function forcesOf({ forces }: Input, { pieces }: ElasticSection): ElasticForces | undefined {
  if (!forces) return undefined;
  const { axial, moment, lateralMoment, shear, lateralShear, torque } = forces;
  if (pieces > 1 && (shear !== 0 || lateralShear !== 0))
    throw new InputError(`forces: the section is in ${pieces} separate pieces, so no shear can pass between them.`);
  const inNmm = KILO / MM;
  return {
    axial: KILO * axial,
    moment: [inNmm * lateralMoment, inNmm * moment],
    shear: [KILO * lateralShear, KILO * shear],
    torque: inNmm * torque,
  };
}

const AT_CORNERS = 'At a sharp inner corner the shear stress grows as the mesh is refined.';

function drawingsOf(section: ElasticSection, loaded: Stresses | undefined, twisted: Stresses): FieldDrawing[] {
  const inMetres = ([x, y]: Vec2): Vec2 => [MM * x, MM * y];
  const marks = [
    { at: inMetres(section.centroid), label: 'centroid' },
    ...(section.pieces === 1 ? [{ at: inMetres(section.shearCentre), label: 'shear centre' }] : []),
  ];
  const drawn = (title: string, caption: string, field: Float64Array): FieldDrawing => {
    const values = Array.from(field, (value) => Number(value.toPrecision(4)));
    return { type: 'field', title, caption, ...drawnMesh(twisted.mesh, MM), values, unit: 'MPa', bars: [], marks };
  };
  if (!loaded) return [drawn('Shear stress under a torque of 1 kNm', AT_CORNERS, shearOf(twisted))];
  return [
    drawn('Direct stress', 'Tension is positive.', loaded.normal),
    drawn('Shear stress', `From shear and St Venant torsion. ${AT_CORNERS}`, shearOf(loaded)),
    drawn('Von Mises stress', 'Warping is taken as free.', vonMisesOf(loaded)),
  ].filter(({ values }) => values.some((value) => value !== 0));
}

function run(input: Input): Calculated {
  const own = input.material ?? STEEL;
  const { mesh, materials } = meshed(input, own);
  const ratios = materials.map((material) => ({
    elastic: material.modulus / own.modulus,
    shear: shearModulus(material) / shearModulus(own),
  }));
  const byStrength = [own, ...materials].every(({ strength }) => strength);
  const strengths = materials.map(({ strength = 1 }, part) =>
    byStrength ? strength / (own.strength ?? 1) : ratios[part].elastic,
  );
  const section = analyseSection(mesh, ratios, input.nodes === 'six' ? 6 : 3);
  const under = (forces: Partial<ElasticForces>): Stresses => elasticStresses(section, { ...NO_FORCES, ...forces });
  const forces = forcesOf(input, section);
  const [loaded, twisted] = [forces && under(forces), under({ torque: KILO / MM })];
  const fields = {
    sigmaN: under({ axial: KILO }).normal,
    sigmaMx: under({ moment: [0, KILO / MM] }).normal,
    sigmaMy: under({ moment: [KILO / MM, 0] }).normal,
    tauT: shearOf(twisted),
    ...(loaded && { sigma: loaded.normal, tauX: loaded.shearX, tauY: loaded.shearY, vonMises: vonMisesOf(loaded) }),
  };
  const stresses = forces &&
    loaded && {
      greatestStress: greatest(loaded.normal),
      leastStress: -greatest(loaded.normal.map((stress) => -stress)),
      greatestShearStress: greatest(shearOf(loaded)),
      greatestVonMisesStress: greatest(vonMisesOf(loaded)),
      twist: ((forces.torque / (shearModulus(own) * section.torsion)) * 180) / Math.PI / MM,
    };
  return {
    values: { ...constantsOf(section, strengths), ...stresses },
    units: 'mm and its powers, MPa, degrees, and degrees a metre',
    drawings: drawingsOf(section, loaded, twisted),
    files: [{ name: 'section.vtk', text: writeVtk(twisted.mesh, fields) }],
    checks: [],
    steps: stepsOf('finite elements', [
      { symbol: 'E', value: own.modulus, unit: 'MPa', note: 'each part counts by its moduli over these' },
      { symbol: 'G', formula: 'E / (2 (1 + ν))', value: shearModulus(own), unit: 'MPa' },
      {
        symbol: 'n',
        value: section.elements.nodeCount,
        unit: '',
        note: `nodes of ${input.nodes}-node triangles, at which the warping ψ is solved for`,
      },
      { symbol: 'J', formula: '∫ ((∂ψ/∂x − y)² + (∂ψ/∂y + x)²) dA', value: section.torsion, unit: 'mm⁴' },
      ...(section.pieces === 1
        ? [
            {
              symbol: 'Iw',
              formula: '∫ (ψ − c − a x − b y)² dA',
              value: section.warping,
              unit: 'mm⁶',
              note: 'with the plane that fits best, which puts the shear centre at (−b, a) from the centroid',
            },
          ]
        : []),
    ]),
  };
}

export const sectionConstantsCalculator: Calculator<typeof schema> = {
  name: 'section-constants',
  summary:
    'Any outline, profile or Gmsh mesh, in several materials: moduli, torsion, warping, shear centre and stresses',
  schema,
  example: {
    outline: [
      [0, 0],
      [80, 0],
      [80, 11],
      [19, 11, -90],
      [6, 24],
      [6, 176, -90],
      [19, 189],
      [80, 189],
      [80, 200],
      [0, 200],
    ],
    forces: { moment: 30, shear: 60, torque: 0.3 },
  },
  fileInput: { extension: '.msh', field: 'gmsh' },
  run,
};
