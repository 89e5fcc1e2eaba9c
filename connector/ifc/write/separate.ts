import type { ColourBand } from '../../../src/model/colours.js';
import { REPRESENTATIONS, SHAPE } from '../body.js';
import { type Lookup, sources } from '../relations.js';
import { type Editor, withAttribute, withReferences } from '../step/editor.js';
import type { Entity } from '../step/file.js';
import { splitList } from '../step/values.js';
import { ShapeTree } from './shape-tree.js';

/** By the STEP id of each product to be coloured. */
export type Colours = ReadonlyMap<number, ColourBand>;

const OWN_LOOK = 'own look';
/** The schema lets each of these belong to one user only. */
const SINGLE_USE = new Set(['IFCPRODUCTDEFINITIONSHAPE', 'IFCSHAPEREPRESENTATION']);
/** Of IfcPresentationLayerAssignment. */
const ASSIGNED_ITEMS = 2;

/** The first colour to reach an entity keeps it; each other colour gets a copy. */
class Separation {
  private readonly tree: ShapeTree;
  private readonly keepers = new Map<Entity, string>();
  private readonly copies = new Map<string, number>();
  private readonly path = new Set<Entity>();
  private readonly colourMaps: Lookup;
  private readonly layers: readonly Lookup[];
  private readonly joiningLayer = new Map<Entity, string>();

  constructor(private readonly editor: Editor) {
    const { file } = editor;
    this.tree = new ShapeTree(file);
    this.colourMaps = sources(file, 'IFCINDEXEDCOLOURMAP', 0);
    this.layers = ['IFCPRESENTATIONLAYERASSIGNMENT', 'IFCPRESENTATIONLAYERWITHSTYLE'].map((type) =>
      sources(file, type, ASSIGNED_ITEMS),
    );
  }

  reserve(shapes: readonly Entity[]): void {
    for (const entity of this.tree.below(shapes)) this.keepers.set(entity, OWN_LOOK);
  }

  /** The id of the entity, or of its copy, that only this colour uses. */
  claim(entity: Entity, colour: string): number {
    const keeper = this.keepers.get(entity);
    if (keeper === colour || this.path.has(entity)) return entity.id;
    const key = `${entity.id} ${colour}`;
    const earlier = this.copies.get(key);
    if (earlier !== undefined) return earlier;

    const replacements = this.claimChildren(entity, colour);
    if (keeper === undefined) {
      this.keepers.set(entity, colour);
      this.editor.rewrite(entity, withReferences(entity.text, replacements));
      return entity.id;
    }
    if (entity.type === 'IFCPRODUCTDEFINITIONSHAPE') {
      for (const other of this.editor.file.getAll(entity.values[REPRESENTATIONS])) {
        if (!replacements.has(other.id)) replacements.set(other.id, this.copy(other, other.text));
      }
    }
    const copy = this.copy(entity, withReferences(entity.text, replacements));
    if (!SINGLE_USE.has(entity.type)) this.copies.set(key, copy);
    return copy;
  }

  /** Puts each copy on the layer of its original. */
  extendLayers(): void {
    for (const [layer, additions] of this.joiningLayer) {
      const items = splitList(layer.text)[ASSIGNED_ITEMS];
      this.editor.setAttribute(layer, ASSIGNED_ITEMS, `(${splitList(items).join(',')}${additions})`);
    }
  }

  private claimChildren(entity: Entity, colour: string): Map<number, number> {
    this.path.add(entity);
    const claimed = this.tree.childrenOf(entity).map((child) => [child.id, this.claim(child, colour)] as const);
    this.path.delete(entity);
    return new Map(claimed.filter(([before, after]) => before !== after));
  }

  private copy(entity: Entity, text: string): number {
    const id = this.editor.add(entity.type + text);
    for (const look of [...this.tree.styledBy(entity).slice(0, 1), ...this.colourMaps(entity)]) {
      this.editor.add(look.type + withAttribute(look.text, 0, `#${id}`));
    }
    for (const layer of this.layers.flatMap((layersOf) => layersOf(entity)).slice(0, 1)) {
      this.joiningLayer.set(layer, `${this.joiningLayer.get(layer) ?? ''},#${id}`);
    }
    return id;
  }
}

/** Products that are not to be coloured, of whatever class. */
function otherShapes({ file }: Editor, colours: Colours): Entity[] {
  const shapes: Entity[] = [];
  for (const entity of file.entities.values()) {
    // Only rooted entities start with a GlobalId; the test spares parsing the geometry.
    if (colours.has(entity.id) || !/^\(\s*['$/]/.test(entity.text) || /^IFC(REL|PROPERTY)/.test(entity.type)) continue;
    const shape = file.get(entity.values[SHAPE]);
    if (shape?.type === 'IFCPRODUCTDEFINITIONSHAPE') shapes.push(shape);
  }
  return shapes;
}

/**
 * Makes sure that no geometry is shared by products of different colours, without changing any shape or look.
 * Copies are shallow: points, profiles and faces stay shared.
 */
export function separateByColour(editor: Editor, colours: Colours): void {
  const { file } = editor;
  const separation = new Separation(editor);
  separation.reserve(otherShapes(editor, colours));
  for (const [id, band] of colours) {
    const product = file.entities.get(id);
    const shape = file.get(product?.values[SHAPE]);
    if (!product || !shape) continue;
    const claimed = separation.claim(shape, band.id);
    if (claimed !== shape.id) editor.setAttribute(product, SHAPE, `#${claimed}`);
  }
  separation.extendLayers();
}
