// Lines and lettering at true size, in metres, for any file format to write.
import { type Bounds2, boundsOf, type Polygon, ringsOf } from '../../geometry/polygon.js';
import { add2, addScaled2, distance2, lerp2, subtract2, unit2, type Vec2 } from '../../geometry/vector.js';
import { millimetres } from '../../model/units.js';

/** A key plan has layers of its own, since it alone is not at true size. */
export type Layer = 'concrete' | 'beyond' | 'key' | 'key-beyond' | 'bars' | 'links' | 'dimensions' | 'text' | 'warning';

export interface Lettering {
  readonly form: 'text';
  readonly layer: Layer;
  readonly text: string;
  /** On its baseline. */
  readonly at: Vec2;
  readonly height: number;
  /** Degrees. */
  readonly angle: number;
  readonly centred: boolean;
}

export type Shape =
  | { readonly form: 'line'; readonly layer: Layer; readonly points: readonly Vec2[]; readonly closed?: boolean }
  | { readonly form: 'dot'; readonly layer: Layer; readonly at: Vec2; readonly radius: number }
  | Lettering;

/** m on paper. */
const LETTER = 0.0025;
/** Of an average letter, over the height of a capital. */
const LETTER_WIDTH = 0.8;

export function boundsOfLettering({ at, text, height, angle, centred }: Lettering): Bounds2 {
  const cos = Math.cos((angle * Math.PI) / 180);
  const sin = Math.sin((angle * Math.PI) / 180);
  const width = LETTER_WIDTH * height * text.length;
  const from = centred ? -width / 2 : 0;
  const to = centred ? width / 2 : width;
  const end = (pick: typeof Math.min, start: number, along: number, up: number): number =>
    start + pick(along * from, along * to) + pick(up * (-0.3 * height), up * (1.1 * height));
  return {
    min: [end(Math.min, at[0], cos, -sin), end(Math.min, at[1], sin, cos)],
    max: [end(Math.max, at[0], cos, -sin), end(Math.max, at[1], sin, cos)],
  };
}

export function boundsOfShapes(shapes: readonly Shape[]): Bounds2 {
  const corners: Vec2[] = [];
  for (const shape of shapes) {
    if (shape.form === 'line') for (const point of shape.points) corners.push(point);
    else if (shape.form === 'dot') corners.push(shape.at);
    else {
      const { min, max } = boundsOfLettering(shape);
      corners.push(min, max);
    }
  }
  return boundsOf(corners);
}

/** `turn` is that of `move`, in degrees. */
export const moved = (shapes: readonly Shape[], move: (point: Vec2) => Vec2, turn = 0): Shape[] =>
  shapes.map((shape) => {
    if (shape.form === 'line') return { ...shape, points: shape.points.map(move) };
    return { ...shape, at: move(shape.at), ...(shape.form === 'text' && { angle: shape.angle + turn }) };
  });

export class Figure {
  readonly shapes: Shape[] = [];
  /** The height of its lettering at true size. */
  readonly letter: number;

  /** `scale` is 50 for 1:50. */
  constructor(readonly scale: number) {
    this.letter = LETTER * scale;
  }

  get bounds(): Bounds2 {
    return boundsOfShapes(this.shapes);
  }

  widthOf(text: string): number {
    return LETTER_WIDTH * this.letter * text.length;
  }

  line(layer: Layer, points: readonly Vec2[]): void {
    this.shapes.push({ form: 'line', layer, points });
  }

  outline(layer: Layer, region: readonly Polygon[]): void {
    for (const points of region.flatMap(ringsOf)) this.shapes.push({ form: 'line', layer, points, closed: true });
  }

  dot(layer: Layer, at: Vec2, radius: number): void {
    this.shapes.push({ form: 'dot', layer, at, radius });
  }

  lettering(text: string, at: Vec2, look: Partial<Lettering> = {}): Lettering {
    return { form: 'text', layer: 'text', text, at, height: this.letter, angle: 0, centred: false, ...look };
  }

  text(text: string, at: Vec2, look: Partial<Lettering> = {}): void {
    this.shapes.push(this.lettering(text, at, look));
  }

  /** Lines of text under all that is drawn so far. */
  caption(lines: readonly string[], look: Partial<Lettering> = {}): void {
    const [left, foot] = this.shapes.length > 0 ? this.bounds.min : [0, 0];
    const step = 1.7 * (look.height ?? this.letter);
    for (const [i, line] of lines.entries()) this.text(line, [left, foot - (i + 1) * step], look);
  }

  /** A line with a tick at each end. */
  range(from: Vec2, to: Vec2): void {
    const tick: Vec2 = [0.3 * this.letter, 0.3 * this.letter];
    this.line('dimensions', [from, to]);
    for (const end of [from, to]) this.line('dimensions', [subtract2(end, tick), add2(end, tick)]);
  }

  /** Dimensions in millimetres between points that run to the right or upwards. One too short for its figure has it beneath. */
  chain(points: readonly Vec2[]): void {
    for (const [i, to] of points.slice(1).entries()) {
      const [along, length] = [unit2(subtract2(to, points[i])), distance2(points[i], to)];
      const [text, up]: [string, Vec2] = [String(millimetres(length)), [-along[1], along[0]]];
      const rise = (length > this.widthOf(text) || points.length === 2 ? 0.4 : -1.5) * this.letter;
      const angle = (180 * Math.atan2(along[1], along[0])) / Math.PI;
      this.range(points[i], to);
      for (const end of [points[i], to])
        this.line('dimensions', [addScaled2(end, up, -0.6 * this.letter), addScaled2(end, up, 0.6 * this.letter)]);
      this.text(text, addScaled2(lerp2(points[i], to, 0.5), up, rise), { layer: 'dimensions', angle, centred: true });
    }
  }

  /** Puts the lower left corner of other shapes at a point. */
  place(shapes: readonly Shape[], corner: Vec2): void {
    const shift = subtract2(corner, boundsOfShapes(shapes).min);
    for (const shape of moved(shapes, (point) => add2(point, shift))) this.shapes.push(shape);
  }

  /** Puts figures in rows under all that is drawn so far, with their tops level. Gives back those that would end beyond `depth`. */
  flow(figures: readonly Figure[], width: number, gap: number, depth = Infinity): Figure[] {
    const [left, foot] = this.shapes.length > 0 ? this.bounds.min : [0, gap];
    let [x, top, lowest] = [left, foot - gap, foot - gap];
    for (const [i, figure] of figures.entries()) {
      const { min, max } = figure.bounds;
      const [across, high] = subtract2(max, min);
      if (x > left && x + across > left + width) [x, top] = [left, lowest - gap];
      if (i > 0 && top - high < -depth) return figures.slice(i);
      this.place(figure.shapes, [x, top - high]);
      [x, lowest] = [x + across + gap, Math.min(lowest, top - high)];
    }
    return [];
  }
}
