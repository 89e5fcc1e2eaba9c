import { ITEMS, solidRepresentations } from '../body.js';
import { type Lookup, sources } from '../relations.js';
import type { Entity, StepFile } from '../step/file.js';
import { referencesIn } from '../step/values.js';

/** Items whose operands, shells or faces can show a style of their own. */
const COMPOSITE = /BOOLEAN|BREP|SURFACEMODEL|SHELL$|CONNECTEDFACESET/;

/** The entities between a product's shape and the styles that a viewer shows on it. */
export class ShapeTree {
  /** The IfcStyledItems on an entity. */
  readonly styledBy: Lookup;
  private readonly listedIn: Lookup;
  private readonly known = new Map<Entity, readonly Entity[]>();

  constructor(private readonly file: StepFile) {
    this.styledBy = sources(file, 'IFCSTYLEDITEM', 0);
    this.listedIn = sources(file, 'IFCSHAPEREPRESENTATION', ITEMS);
  }

  childrenOf(entity: Entity): readonly Entity[] {
    const known = this.known.get(entity);
    if (known) return known;
    // Ends the search should the entity contain itself.
    this.known.set(entity, []);
    const children = this.find(entity);
    this.known.set(entity, children);
    return children;
  }

  /** The given entities and all below them, once each. */
  below(roots: readonly Entity[]): Set<Entity> {
    const all = new Set(roots);
    for (const entity of all) for (const child of this.childrenOf(entity)) all.add(child);
    return all;
  }

  /** Viewers agree on a style that sits on the solid itself, and differ on one that sits on a mapped item. */
  takesStyle(entity: Entity): boolean {
    return this.styledBy(entity).length > 0 || (entity.type !== 'IFCMAPPEDITEM' && this.listedIn(entity).length > 0);
  }

  private find(entity: Entity): Entity[] {
    const { file } = this;
    if (entity.type === 'IFCPRODUCTDEFINITIONSHAPE') return solidRepresentations(file, entity);
    if (entity.type === 'IFCSHAPEREPRESENTATION') return file.getAll(entity.values[ITEMS]);
    if (entity.type === 'IFCMAPPEDITEM') return file.getAll(entity.values[0]);
    if (entity.type === 'IFCREPRESENTATIONMAP') return file.getAll(entity.values[1]);
    if (!COMPOSITE.test(entity.type)) return [];
    return referencesIn(entity.text)
      .flatMap((id) => file.entities.get(id) ?? [])
      .filter((part) => this.takesStyle(part) || (COMPOSITE.test(part.type) && this.childrenOf(part).length > 0));
  }
}
