import { Unreadable } from '../../../src/model/unreadable.js';
import { bodyOf, PLACEMENT, SHAPE } from '../body.js';
import type { Entity, StepFile } from '../step/file.js';
import { real } from '../step/spelling.js';
import { idOf, referencesIn } from '../step/values.js';
import { existing, type Inspect, inspector } from './inspector.js';
import { statementFor } from './substitutes.js';
import { isWellFormed, PLACEMENTS, strayReference } from './well-formed.js';

/** web-ifc reads all of these for every body, so one that is malformed would stop them all. */
const SEARCHED = /^IFC(REL|PROJECT$|STYLEDITEM|MATERIAL)/;

/**
 * The small IFC file that web-ifc meshes: the wanted bodies, their openings and nothing else.
 * Copying them also finds the faults that web-ifc would pass over or crash on, and throws them as `Unreadable`.
 */
export class MesherInput {
  /** Copies an entity and all that it refers to. */
  readonly copy: Inspect;
  private readonly lines: string[] = [];
  private lastId: number;

  constructor(
    private readonly file: StepFile,
    metre: number,
    radian: number,
  ) {
    this.copy = inspector(file, (entity, text) => this.keep(entity, text));
    this.lastId = file.lastId;
    const units = [this.unit('LENGTHUNIT', 'METRE', metre), this.unit('PLANEANGLEUNIT', 'RADIAN', radian)];
    this.add(`IFCPROJECT($,$,$,$,$,$,$,$,#${this.add(`IFCUNITASSIGNMENT((${units.join(',')}))`)})`);
  }

  /** A shape that the file has lost is not the same as none: an opening would go uncut. */
  requireShape(product: Entity): void {
    const shape = idOf(product.values[SHAPE]);
    if (shape !== undefined) for (const id of referencesIn(existing(this.file, shape).text)) existing(this.file, id);
  }

  /** Returns the id under which to ask for the product's mesh. */
  addProduct(product: Entity, openings: readonly Entity[]): number {
    const id = this.addShaped('IFCBUILDINGELEMENTPROXY', product);
    for (const opening of openings) {
      this.requireShape(opening);
      if (bodyOf(this.file, opening).length === 0) continue;
      this.add(`IFCRELVOIDSELEMENT($,$,$,$,#${id},#${this.addShaped('IFCOPENINGELEMENT', opening)})`);
    }
    return id;
  }

  bytes(): Uint8Array {
    const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${this.file.schema}'));`;
    const data = this.lines.join('\n');
    return Buffer.from(
      `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`,
      'latin1',
    );
  }

  private keep(entity: Entity, text: string): void {
    const { id, type } = entity;
    if (SEARCHED.test(type)) throw new Unreadable(`#${id} (${type}) is no geometry`);
    if (!isWellFormed(type, text))
      throw new Unreadable(`#${id} (${type}) has missing, malformed or impossible attributes`);
    const stray = strayReference(this.file, entity, text);
    if (stray)
      throw new Unreadable(`#${id} (${type}) refers to #${stray.id} (${stray.type}), which does not fit there`);
    this.lines.push(`#${id}=${this.respelt(entity, text)};`);
  }

  private add(statement: string): number {
    this.lines.push(`#${++this.lastId}=${statement};`);
    return this.lastId;
  }

  private respelt(entity: Entity, text: string): string {
    try {
      return statementFor(this.file, entity, text, (statement) => `#${this.add(statement)}`);
    } catch (error) {
      if (error instanceof RangeError) throw new Unreadable(`#${entity.id} has missing or impossible values`);
      throw error;
    }
  }

  private unit(kind: string, base: string, size: number): string {
    const si = this.add(`IFCSIUNIT(*,.${kind}.,$,.${base}.)`);
    if (size === 1) return `#${si}`;
    const measure = this.add(`IFCMEASUREWITHUNIT(IFCRATIOMEASURE(${real(size)}),#${si})`);
    return `#${this.add(`IFCCONVERSIONBASEDUNIT($,.${kind}.,'',#${measure})`)}`;
  }

  private addShaped(type: string, product: Entity): number {
    const placement = idOf(product.values[PLACEMENT]);
    if (placement !== undefined) {
      const { type: kind } = existing(this.file, placement);
      if (!PLACEMENTS.test(kind)) throw new Unreadable(`its placement, #${placement}, is an ${kind}`);
      this.copy(placement);
    }
    const bodies = bodyOf(this.file, product).map(({ id }) => {
      this.copy(id);
      return `#${id}`;
    });
    const shape = this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${bodies.join(',')}))`);
    return this.add(`${type}($,$,$,$,$,${placement === undefined ? '$' : `#${placement}`},#${shape},$,$)`);
  }
}
