import type { Bounds2 } from '../polygon.js';
import { clamp, type Vec2 } from '../vector.js';

const NOTHING: readonly never[] = [];

/** A uniform grid of items that can grow between searches. What lies beyond the bounds falls in the rim. */
export class Buckets<Item> {
  private readonly columns: number;
  private readonly rows: number;
  private readonly buckets: (Item[] | undefined)[];

  constructor(
    private readonly bounds: Bounds2,
    private readonly pitch: number,
  ) {
    this.columns = Math.floor((bounds.max[0] - bounds.min[0]) / pitch) + 1;
    this.rows = Math.floor((bounds.max[1] - bounds.min[1]) / pitch) + 1;
    this.buckets = new Array(this.columns * this.rows);
  }

  /** Files the item under the box with opposite corners `a` and `b`. */
  add(item: Item, a: Vec2, b: Vec2): void {
    const [left, right] = [this.column(Math.min(a[0], b[0])), this.column(Math.max(a[0], b[0]))];
    const top = this.row(Math.max(a[1], b[1]));
    for (let row = this.row(Math.min(a[1], b[1])); row <= top; row++) {
      for (let i = row * this.columns + left; i <= row * this.columns + right; i++) {
        const bucket = this.buckets[i];
        if (bucket) bucket.push(item);
        else this.buckets[i] = [item];
      }
    }
  }

  at(x: number, y: number): readonly Item[] {
    return this.buckets[this.row(y) * this.columns + this.column(x)] ?? NOTHING;
  }

  /** Tries every item that may lie within `radius` of the point, some more than once, until one passes. */
  some(point: Vec2, radius: number, test: (item: Item) => boolean): boolean {
    const left = this.column(point[0] - radius);
    const right = this.column(point[0] + radius);
    const top = this.row(point[1] + radius);
    for (let row = this.row(point[1] - radius); row <= top; row++) {
      for (let i = row * this.columns + left; i <= row * this.columns + right; i++) {
        if (this.buckets[i]?.some(test)) return true;
      }
    }
    return false;
  }

  private column(x: number): number {
    return Math.floor(clamp((x - this.bounds.min[0]) / this.pitch, 0, this.columns - 1));
  }

  private row(y: number): number {
    return Math.floor(clamp((y - this.bounds.min[1]) / this.pitch, 0, this.rows - 1));
  }
}
