import { InputError } from '../../../src/model/input-error.js';
import { endOfString } from './strings.js';
import { endOfComment, idOf, isLayout, listOf, parseList, textOf, tokenize, type Value } from './values.js';

type Schema = 'IFC2X3' | 'IFC4' | 'IFC4X3';

/** One `#id=TYPE(...);` of the file. Its attributes are parsed when first asked for. */
export class Entity {
  private parsed?: readonly Value[];

  constructor(
    readonly id: number,
    /** Upper case. */
    readonly type: string,
    /** The attribute list as it is spelt, brackets included. */
    readonly text: string,
    /** Where the statement starts in the file, and the position after its semicolon. */
    readonly start: number,
    readonly end: number,
  ) {}

  get values(): readonly Value[] {
    this.parsed ??= parseList(this.text);
    return this.parsed;
  }
}

/** An index over the text of an IFC file. Positions are kept, so the text can be edited in place. */
export class StepFile {
  readonly entities = new Map<number, Entity>();
  /** Where the last data section's `ENDSEC` starts. */
  readonly endOfData: number;
  readonly schema: Schema;
  private readonly byType = new Map<string, Entity[]>();

  constructor(
    readonly text: string,
    readonly name: string,
  ) {
    const keywords = this.scan();
    if (!keywords.has('END-ISO-10303-21')) {
      throw new InputError(
        `${name}: the file is cut off at line ${lineAt(text, text.length)}: END-ISO-10303-21; is missing. Export or copy it again.`,
      );
    }
    this.schema = schemaOf(keywords.get('FILE_SCHEMA')?.statement, name);
    const endOfData = keywords.get('ENDSEC')?.start ?? -1;
    if (endOfData < (keywords.get('DATA')?.start ?? text.length)) {
      throw new InputError(`${name}: the file has no complete DATA section.`);
    }
    this.endOfData = endOfData;
  }

  get lastId(): number {
    let last = 0;
    for (const id of this.entities.keys()) last = Math.max(last, id);
    return last;
  }

  ofType(...types: string[]): Entity[] {
    return types.flatMap((type) => this.byType.get(type) ?? []);
  }

  /** The entity that a value refers to, if it is a reference and the entity exists. */
  get(value: Value | undefined): Entity | undefined {
    const id = idOf(value);
    return id === undefined ? undefined : this.entities.get(id);
  }

  getAll(value: Value | undefined): Entity[] {
    return listOf(value).flatMap((member) => this.get(member) ?? []);
  }

  /** Indexes the entities, and returns the last of each other statement by its keyword. */
  private scan(): Map<string, { start: number; statement: string }> {
    const { text, name } = this;
    const keywords = new Map<string, { start: number; statement: string }>();
    for (let start = skipLayout(text, 0); !keywords.has('END-ISO-10303-21'); ) {
      const end = endOfStatement(text, start);
      if (end < 0) break;
      const inData = (keywords.get('DATA')?.start ?? -1) > (keywords.get('ENDSEC')?.start ?? -1);
      if (text[start] === '#' || (inData && !/^END/i.test(text.slice(start, start + 3)))) {
        refuseNoBreakSpace(text, start, end, name);
        this.add(readEntity(text, start, end, name));
      } else {
        const statement = text.slice(start, end);
        keywords.set(/^[\w-]*/.exec(statement)?.[0].toUpperCase() ?? '', { start, statement });
      }
      start = skipLayout(text, end);
    }
    return keywords;
  }

  private add(entity: Entity): void {
    // Two statements run together would hide the second one.
    if (entity.text.includes('=') && tokenize(entity.text).some((token) => /^#\d+=|^=/.test(token))) {
      throw new InputError(
        `${this.name}, line ${lineAt(this.text, entity.start)}: #${entity.id} does not end with a semicolon.`,
      );
    }
    const earlier = this.entities.get(entity.id);
    if (earlier && (earlier.type !== entity.type || earlier.text !== entity.text)) {
      const [first, second] = [earlier, entity].map(({ start }) => lineAt(this.text, start));
      throw new InputError(`${this.name}, line ${second}: #${entity.id} is already defined on line ${first}.`);
    }
    if (earlier) return;
    this.entities.set(entity.id, entity);
    const siblings = this.byType.get(entity.type);
    if (siblings) siblings.push(entity);
    else this.byType.set(entity.type, [entity]);
  }
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

export function skipLayout(text: string, start: number): number {
  let at = start;
  for (;;) {
    if (text.charCodeAt(at) <= 32) at++;
    else if (text.startsWith('/*', at)) at = endOfComment(text, at);
    else return at;
  }
}

const SIGNIFICANT = /[;']|\/\*/g;

function endOfStatement(text: string, start: number): number {
  SIGNIFICANT.lastIndex = start;
  while (SIGNIFICANT.test(text)) {
    const at = SIGNIFICANT.lastIndex - 1;
    if (text[at] === ';') return at + 1;
    SIGNIFICANT.lastIndex = text[at] === "'" ? endOfString(text, at) : endOfComment(text, at - 1);
  }
  return -1;
}

/** It looks like layout to whoever pasted it, and would shift the attributes after it. */
function refuseNoBreakSpace(text: string, start: number, end: number, name: string): void {
  const statement = text.slice(start, end);
  if (!statement.includes('\xa0') || !tokenize(statement).some((token) => /^\s*\xa0/.test(token))) return;
  throw new InputError(
    `${name}, line ${lineAt(text, start)}: a no-break space stands outside a string. Use a plain space.`,
  );
}

const HEAD = /#(\d+)\s*=\s*(?:(\w+)\s*)?(?=\()/y;

function readEntity(text: string, start: number, end: number, name: string): Entity {
  HEAD.lastIndex = start;
  const head = HEAD.exec(text);
  if (head)
    return new Entity(Number(head[1]), head[2]?.toUpperCase() ?? '', text.slice(HEAD.lastIndex, end - 1), start, end);

  // Comments may stand between any two tokens.
  const tokens = tokenize(text.slice(start, end - 1));
  const open = tokens.indexOf('(');
  const words = tokens.slice(0, Math.max(open, 0)).filter((token) => !isLayout(token));
  const commented = /^#(\d+)=(\w*)$/.exec(words.join(''));
  if (!commented)
    throw new InputError(`${name}, line ${lineAt(text, start)}: expected an entity such as #1=IFCWALL(…);`);
  return new Entity(Number(commented[1]), commented[2].toUpperCase(), tokens.slice(open).join(''), start, end);
}

function schemaOf(statement: string | undefined, name: string): Schema {
  const declared = statement && textOf(listOf(parseList(statement)[0])[0]);
  if (!declared) throw new InputError(`${name}: the header names no schema (FILE_SCHEMA).`);
  const version = /^IFC[ _]?(2X3|4X3|4\.3|4X[12]|4)(?![\dX.])/i.exec(declared)?.[1].toUpperCase();
  if (version === '2X3') return 'IFC2X3';
  if (version === '4') return 'IFC4';
  if (version) return 'IFC4X3';
  throw new InputError(`${name}: the schema is ${declared}; Loadpath reads IFC2X3, IFC4 and IFC4X3.`);
}
