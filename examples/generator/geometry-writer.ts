import { edgesOf, type Ring, ringsOf } from '../../src/geometry/polygon.js';
import type { Axes, Vec3 } from '../../src/geometry/vector.js';
import type { Prism } from './parts.js';
import type { Section, StandardShape } from './sections.js';
import { type Attribute, real, type StepFile, text, unset } from './step.js';

export type Schema = 'IFC2X3' | 'IFC4' | 'IFC4X3';
export type BodyType = 'extrusion' | 'brep' | 'tessellated';

const REPRESENTATION_TYPES = { extrusion: 'SweptSolid', brep: 'Brep', tessellated: 'Tessellation' };

/** A face is its outer loop and then its holes, as vertex numbers, anticlockwise seen from outside. */
interface Polyhedron {
  readonly vertices: readonly Vec3[];
  readonly faces: readonly (readonly number[])[][];
}

function polyhedronOf({ section, depth }: Prism): Polyhedron {
  const points = ringsOf(section).flat();
  const vertices = [0, depth].flatMap((z) => points.map((point): Vec3 => [...point, z]));
  const lower = new Map(points.map((point, i) => [point, i]));
  const below = (ring: Ring): number[] => ring.map((point) => lower.get(point) ?? 0);
  const above = (ring: Ring): number[] => below(ring).map((i) => i + points.length);
  const bottom = ringsOf(section).map((ring) => below(ring).toReversed());
  const sides = ringsOf(section)
    .flatMap(edgesOf)
    .map((edge) => [[...below(edge), ...above(edge).toReversed()]]);
  return { vertices, faces: [bottom, ringsOf(section).map(above), ...sides] };
}

/** Takes metres and writes the file's own length unit. */
export class GeometryWriter {
  constructor(
    private readonly file: StepFile,
    private readonly schema: Schema,
    private readonly metresPerUnit: number,
  ) {}

  length(metres: number): string {
    return real(metres / this.metresPerUnit, 8);
  }

  axes(origin: Vec3, axes?: Axes): string {
    const directions = axes ? [this.direction(axes[2]), this.direction(axes[0])] : unset(2);
    return this.file.share('IfcAxis2Placement3D', this.point(origin), ...directions);
  }

  placement(relativeTo: string | null, origin: Vec3, axes?: Axes): string {
    return this.file.add('IfcLocalPlacement', relativeTo, this.axes(origin, axes));
  }

  /** The prism in its own axes: the product's placement puts it where it belongs. */
  shape(prism: Prism, body: BodyType, context: string): string {
    const solid = this[body](prism);
    const type = text(REPRESENTATION_TYPES[body]);
    const representation = this.file.add('IfcShapeRepresentation', context, text('Body'), type, [solid]);
    return this.file.add('IfcProductDefinitionShape', null, null, [representation]);
  }

  private extrusion({ section, depth }: Prism): string {
    const [profile, position, along] = [this.profile(section), this.axes([0, 0, 0]), this.direction([0, 0, 1])];
    return this.file.add('IfcExtrudedAreaSolid', profile, position, along, this.length(depth));
  }

  private brep(prism: Prism): string {
    const { vertices, faces } = polyhedronOf(prism);
    const bound = (loop: readonly number[], index: number): string => {
      const points = loop.map((vertex) => this.point(vertices[vertex]));
      const type = index === 0 ? 'IfcFaceOuterBound' : 'IfcFaceBound';
      return this.file.add(type, this.file.add('IfcPolyLoop', points), '.T.');
    };
    const written = faces.map((loops) => this.file.add('IfcFace', loops.map(bound)));
    return this.file.add('IfcFacetedBrep', this.file.add('IfcClosedShell', written));
  }

  private tessellated(prism: Prism): string {
    const { vertices, faces } = polyhedronOf(prism);
    const coordinates = vertices.map((vertex) => this.lengths(vertex));
    const points = this.file.add('IfcCartesianPointList3D', coordinates, ...unset(this.schema === 'IFC4X3' ? 1 : 0));
    const written = faces.map((loops) => {
      const [outer, ...holes] = loops.map((loop) => loop.map((vertex) => String(vertex + 1)));
      return holes.length > 0
        ? this.file.add('IfcIndexedPolygonalFaceWithVoids', outer, holes)
        : this.file.add('IfcIndexedPolygonalFace', outer);
    });
    return this.file.add('IfcPolygonalFaceSet', points, '.T.', written, null);
  }

  private profile(section: Section): string {
    const head = ['.AREA.', section.name ? text(section.name) : null];
    if (section.shape) return this.standardProfile(head, section.shape);
    const [outline, ...holes] = ringsOf(section).map((ring) => this.polyline(ring));
    return holes.length > 0
      ? this.file.share('IfcArbitraryProfileDefWithVoids', ...head, outline, holes)
      : this.file.share('IfcArbitraryClosedProfileDef', ...head, outline);
  }

  private standardProfile(head: readonly Attribute[], shape: StandardShape): string {
    const position = this.file.share('IfcAxis2Placement2D', this.point([0, 0]), null);
    const write = (type: string, sizes: readonly number[], spare = 0): string =>
      this.file.share(type, ...head, position, ...this.lengths(sizes), ...unset(spare));
    if (shape.type === 'rectangle') return write('IfcRectangleProfileDef', [shape.b, shape.h]);
    if (shape.type === 'circle') return write('IfcCircleProfileDef', [shape.d / 2]);
    return write('IfcIShapeProfileDef', [shape.b, shape.h, shape.tw, shape.tf], this.schema === 'IFC2X3' ? 1 : 3);
  }

  private polyline(ring: Ring): string {
    const points = [...ring, ring[0]].map((point) => this.point(point));
    return this.file.share('IfcPolyline', points);
  }

  private lengths(metres: readonly number[]): string[] {
    return metres.map((value) => this.length(value));
  }

  private point(coordinates: readonly number[]): string {
    return this.file.share('IfcCartesianPoint', this.lengths(coordinates));
  }

  private direction(vector: Vec3): string {
    const ratios = vector.map((ratio) => real(ratio, 12));
    return this.file.share('IfcDirection', ratios);
  }
}
