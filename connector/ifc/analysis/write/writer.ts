import type { Frame } from '../../../../src/geometry/frame.js';
import { fromPlane } from '../../../../src/geometry/frame.js';
import type { Polygon } from '../../../../src/geometry/polygon.js';
import { ringsOf } from '../../../../src/geometry/polygon.js';
import type { Vec3 } from '../../../../src/geometry/vector.js';
import { Lines } from '../../step/lines.js';
import { globalId, real } from '../../step/spelling.js';
import { encodeString } from '../../step/strings.js';

/** `#12`. */
export type Ref = string;

const LABEL_LIMIT = 255;

export const list = (items: readonly string[]): string => `(${items.join(',')})`;

/** To a nanometre, which keeps rounding noise out of the file. */
export const fixed = (value: number): string => real(Math.round(value * 1e9) / 1e9);

export const amount = (value: number): string => real(Number(value.toPrecision(10)));

/** An IfcLabel attribute. What does not fit is cut off between characters. */
export const name = (text: string | undefined): string =>
  text ? encodeString(text.length > LABEL_LIMIT ? [...text].slice(0, LABEL_LIMIT).join('') : text) : '$';

/** Collects the entities of an IFC4 file. Equal geometry is written once, so members share their vertices and edges. */
export class Writer {
  readonly lines = new Lines();
  private readonly known = new Map<string, Ref>();
  readonly context: Ref;
  /** The one placement of the model and everything in it. */
  readonly placement: Ref;
  private readonly reference: Ref;

  /** `scope` goes into every GlobalId. */
  constructor(
    private readonly scope: string,
    origin: Vec3,
  ) {
    const at = (point: Vec3): Ref => this.shared(`IFCAXIS2PLACEMENT3D(${this.point(point)},$,$)`);
    this.context = this.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,${at([0, 0, 0])},$)`);
    this.reference = this.add(
      `IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Reference','Model',*,*,*,*,${this.context},$,.GRAPH_VIEW.,$)`,
    );
    this.placement = this.add(`IFCLOCALPLACEMENT($,${at(origin)})`);
  }

  add(statement: string): Ref {
    const ref = `#${this.lines.count + 1}`;
    this.lines.add(`${ref}=${statement};`);
    return ref;
  }

  shared(statement: string): Ref {
    const known = this.known.get(statement);
    if (known) return known;
    const ref = this.add(statement);
    this.known.set(statement, ref);
    return ref;
  }

  /** An entity with a GlobalId, which follows from its type and `seed`. `rest` is its attributes from Name on. */
  rooted(type: string, seed: string, ...rest: string[]): Ref {
    return this.add(`${type}(${globalId(this.scope, type, seed)},$,${rest.join(',')})`);
  }

  /** A member, connection or action. Without a `shape` it covers the whole of what it is applied to. */
  product(type: string, seed: string, title: string | undefined, shape: Ref | undefined, ...rest: string[]): Ref {
    return this.rooted(type, seed, name(title), '$', '$', shape ? this.placement : '$', shape ?? '$', ...rest);
  }

  point(coordinates: readonly number[]): Ref {
    return this.shared(`IFCCARTESIANPOINT(${list(coordinates.map(fixed))})`);
  }

  direction(direction: Vec3): Ref {
    return this.shared(`IFCDIRECTION(${list(direction.map(fixed))})`);
  }

  frame({ origin, axes }: Frame): Ref {
    return this.shared(
      `IFCAXIS2PLACEMENT3D(${this.point(origin)},${this.direction(axes[2])},${this.direction(axes[0])})`,
    );
  }

  vertex(at: Vec3): Ref {
    return this.shared(`IFCVERTEXPOINT(${this.point(at)})`);
  }

  vertexShape(at: Vec3): Ref {
    return this.shape('Vertex', this.vertex(at));
  }

  edgeShape(from: Vec3, to: Vec3): Ref {
    return this.shape('Edge', this.edge(from, to));
  }

  faceShape(frame: Frame, polygon: Polygon): Ref {
    const bounds = ringsOf(polygon).map((ring, i) => {
      const points = ring.map((point) => fromPlane(frame, point));
      const edges = points.map((from, k) =>
        this.shared(`IFCORIENTEDEDGE(*,*,${this.edge(from, points[(k + 1) % points.length])},.T.)`),
      );
      return this.shared(
        `${i === 0 ? 'IFCFACEOUTERBOUND' : 'IFCFACEBOUND'}(${this.shared(`IFCEDGELOOP(${list(edges)})`)},.T.)`,
      );
    });
    return this.shape(
      'Face',
      this.shared(`IFCFACESURFACE(${list(bounds)},${this.shared(`IFCPLANE(${this.frame(frame)})`)},.T.)`),
    );
  }

  private edge(from: Vec3, to: Vec3): Ref {
    return this.shared(`IFCEDGE(${this.vertex(from)},${this.vertex(to)})`);
  }

  private shape(kind: string, item: Ref): Ref {
    const representation = this.add(`IFCTOPOLOGYREPRESENTATION(${this.reference},'Reference','${kind}',(${item}))`);
    return this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${representation}))`);
  }
}
