import { type Entity, StepFile } from './file.js';
import { Lines } from './lines.js';
import { splitList, tokenize } from './values.js';

/** An attribute list with one attribute respelt, and the others as they were. */
export function withAttribute(text: string, position: number, spelling: string): string {
  const attributes = splitList(text);
  const close = text.slice(1 + attributes.join(',').length);
  return `(${attributes.with(position, spelling).join(',')}${close}`;
}

export function withReferences(text: string, replacements: ReadonlyMap<number, number>): string {
  if (replacements.size === 0) return text;
  const replaced = (token: string): string => {
    const id = token[0] === '#' ? replacements.get(Number(token.slice(1))) : undefined;
    return id === undefined ? token : `#${id}`;
  };
  return tokenize(text).map(replaced).join('');
}

export const referenceList = (ids: readonly number[]): string => `(${ids.map((id) => `#${id}`).join(',')})`;

/** Collects changes to a file. Every byte that they do not touch is kept. */
export class Editor {
  /** Null removes the entity. */
  private readonly changes = new Map<Entity, string | null>();
  private readonly additions: Lines;
  private readonly lineBreak: string;
  private lastId: number;

  constructor(readonly file: StepFile) {
    this.lastId = file.lastId;
    this.lineBreak = /\r\n|\n|\r/.exec(file.text)?.[0] ?? '\n';
    this.additions = new Lines(this.lineBreak);
  }

  /** Appends an entity such as `IFCLABEL('a')`, and returns its id. */
  add(statement: string): number {
    this.additions.add(`#${++this.lastId}=${statement};`);
    return this.lastId;
  }

  /** Gives an entity another attribute list. */
  rewrite(entity: Entity, text: string): void {
    if (text !== entity.text) this.changes.set(entity, text);
  }

  setAttribute(entity: Entity, position: number, spelling: string): void {
    this.rewrite(entity, withAttribute(this.textOf(entity), position, spelling));
  }

  remove(entity: Entity): void {
    this.changes.set(entity, null);
  }

  /** The entity's attribute list after the changes so far; empty once it is removed. */
  textOf(entity: Entity): string {
    return this.changes.has(entity) ? (this.changes.get(entity) ?? '') : entity.text;
  }

  bytes(): Buffer {
    const { text, endOfData } = this.file;
    const { lineBreak } = this;
    const pieces: string[] = [];
    let kept = 0;
    for (const [entity, change] of [...this.changes].sort(([a], [b]) => a.start - b.start)) {
      if (change === null) {
        pieces.push(text.slice(kept, entity.start));
        kept = entity.end + (text.startsWith(lineBreak, entity.end) ? lineBreak.length : 0);
      } else {
        pieces.push(text.slice(kept, entity.end - 1 - entity.text.length), change);
        kept = entity.end - 1;
      }
    }
    pieces.push(text.slice(kept, endOfData));
    return this.additions.between(pieces.join(''), text.slice(endOfData));
  }

  /** An editor for the file as it stands after the changes. */
  applied(): Editor {
    if (this.changes.size === 0 && this.additions.count === 0) return this;
    return new Editor(new StepFile(this.bytes().toString('latin1'), this.file.name));
  }
}
