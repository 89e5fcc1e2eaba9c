import { colourBand } from '../../src/model/colours.js';
import type { PushedBars } from '../../src/model/pushed-bars.js';
import type { ElementResult, Results } from '../../src/model/results.js';
import { partsOf } from './body.js';
import { ourBars } from './our-bars.js';
import type { IfcModel } from './pull.js';
import { lookup } from './relations.js';
import { Editor } from './step/editor.js';
import { type Entity, StepFile } from './step/file.js';
import { addBars } from './write/bars/add-bars.js';
import { removeBars } from './write/bars/remove-bars.js';
import { addPropertySets, addStability, ensureOwnerHistory } from './write/property-sets.js';
import { type Colours, separateByColour } from './write/separate.js';
import { stripResults } from './write/strip.js';
import { paint } from './write/styles.js';

/** The results that belong to this model, by STEP id. */
function resultsByEntity({ building, entityIds }: IfcModel, results: Results): Map<number, ElementResult> {
  const byId = new Map(results.elements.map((element) => [element.id, element]));
  return new Map(
    [...building.elements, ...(building.authored?.elements ?? [])].flatMap(({ id }, i) => {
      const result = byId.get(id);
      return result ? [[entityIds[i], result] as const] : [];
    }),
  );
}

function coloursOf(file: StepFile, results: ReadonlyMap<number, ElementResult>): Colours {
  const parts = lookup(file, 'IFCRELAGGREGATES', 4, 5);
  return new Map(
    [...results].flatMap(([id, result]) => {
      const element = file.entities.get(id);
      if (!element || result.status === 'non-structural') return [];
      return [element, ...partsOf({ parts }, element)].map((product) => [product.id, colourBand(result)] as const);
    }),
  );
}

/** Adopted bars stay, unless their element has new ones. */
function outdatedBars(file: StepFile, { building, entityIds }: IfcModel, bars: PushedBars | undefined): Entity[] {
  const detailed = new Set(bars?.sets.map(({ host }) => host));
  const relaid = new Set(building.elements.flatMap(({ id }, i) => (detailed.has(id) ? entityIds[i] : [])));
  return [...ourBars(file)].flatMap(([bar, host]) => (!bars?.adopts || (host && relaid.has(host.id)) ? bar : []));
}

const elementsById = (file: StepFile, { building, entityIds }: IfcModel): Map<string, Entity> =>
  new Map(building.elements.flatMap(({ id }, i) => file.getAll({ ref: entityIds[i] }).map((entity) => [id, entity])));

/** The model's IFC file with the results as property sets, colours and bars, in place of any that it already holds. */
export function annotateIfc(model: IfcModel, results: Results, bars?: PushedBars): Uint8Array {
  const source = new Editor(new StepFile(model.text, model.building.sources[0].name));
  const elements = resultsByEntity(model, results);
  const colours = coloursOf(source.file, elements);
  stripResults(source);
  removeBars(source, outdatedBars(source.file, model, bars));

  // What this step adds stays for good. It is numbered first, so a second run repeats the first byte for byte.
  const prepared = source.applied();
  ensureOwnerHistory(prepared);
  separateByColour(prepared, colours);

  const annotated = prepared.applied();
  if (bars) addBars(annotated, bars, elementsById(annotated.file, model), model.frame);
  paint(annotated, colours);
  for (const [id, element] of elements) addPropertySets(annotated, id, element, results.basis);
  if (results.stability) addStability(annotated, results.stability);
  return annotated.bytes();
}
