import { colourBand } from '../../../src/model/colours.js';
import type { Basis, ElementResult } from '../../../src/model/results.js';
import { CHECK_SET, REINFORCEMENT_SET } from '../names.js';
import { type Editor, referenceList } from '../step/editor.js';
import type { Entity, StepFile } from '../step/file.js';
import { globalId, label, real } from '../step/spelling.js';
import { encodeString } from '../step/strings.js';

type Property = readonly [name: string, value: string | number | boolean | null | undefined, unit?: string];

/** Upwards, so that a failing 1.00001 never reads as 1. The small allowance keeps 0.07 from becoming 0.0701. */
const roundedUp = (value: number | null): number | null => {
  if (value === null) return null;
  const rounded = Math.ceil(value * 1e4 - 1e-9) / 1e4;
  return value > 1 ? Math.max(rounded, 1.0001) : rounded;
};

function checkProperties(element: ElementResult, basis: Basis): Property[] {
  const governing = element.checks.find(({ id }) => id === element.governing);
  return [
    ['Status', element.status],
    ['Utilization', roundedUp(element.utilization)],
    ['SizeUtilization', roundedUp(element.sizeUtilization)],
    ['ColourBand', element.status === 'non-structural' ? null : colourBand(element).label],
    ['GoverningCheck', element.governing],
    ['Clause', governing?.clause],
    ['Combination', governing?.combination],
    ['Provisional', element.provisional.length > 0],
    ['ProvisionalReasons', element.provisional.join('; ')],
    ['Reason', element.reason ?? governing?.reason],
    ['Code', basis.code],
    ['Annex', basis.annex],
    ['Loading', basis.loading],
  ];
}

function reinforcementProperties({ reinforcement }: ElementResult): Property[] {
  if (!reinforcement) return [];
  return [
    ['Origin', reinforcement.origin],
    ['Summary', reinforcement.summary],
    ['Mass', Number(reinforcement.mass.toFixed(2)), 'kg'],
    ['Ratio', Number((reinforcement.ratio * 100).toFixed(3)), '% of the concrete volume'],
  ];
}

function spelt(value: Property[1]): string | undefined {
  if (typeof value === 'boolean') return `IFCBOOLEAN(${value ? '.T.' : '.F.'})`;
  // A measure type would be shown in the project's units, whatever those are.
  if (typeof value === 'number') return Number.isFinite(value) ? `IFCREAL(${real(value)})` : undefined;
  return value ? label(value) : undefined;
}

const ownerHistory = (file: StepFile): Entity | undefined =>
  file.get(file.ofType('IFCPROJECT')[0]?.values[1]) ?? file.ofType('IFCOWNERHISTORY').at(0);

/** IFC2X3 demands an owner history on every property set, and some files have none to share. */
export function ensureOwnerHistory(editor: Editor): void {
  if (editor.file.schema !== 'IFC2X3' || ownerHistory(editor.file)) return;
  const person = editor.add("IFCPERSON($,'Unknown',$,$,$,$,$,$)");
  const organization = editor.add("IFCORGANIZATION($,'Loadpath',$,$,$)");
  const user = editor.add(`IFCPERSONANDORGANIZATION(#${person},#${organization},$)`);
  const application = editor.add(`IFCAPPLICATION(#${organization},'1','Loadpath','Loadpath')`);
  editor.add(`IFCOWNERHISTORY(#${user},#${application},$,.NOCHANGE.,$,$,$,0)`);
}

export function addPropertySets(editor: Editor, entityId: number, element: ElementResult, basis: Basis): void {
  const history = editor.file.schema === 'IFC2X3' ? `#${ownerHistory(editor.file)?.id}` : '$';
  const addSet = (name: string, properties: readonly Property[]): void => {
    const ids = properties.flatMap(([key, value, unit]) => {
      const spelling = spelt(value);
      const description = unit ? encodeString(unit) : '$';
      return spelling ? editor.add(`IFCPROPERTYSINGLEVALUE('${key}',${description},${spelling},$)`) : [];
    });
    if (ids.length === 0) return;
    const set = editor.add(
      `IFCPROPERTYSET(${globalId(element.id, name)},${history},'${name}',$,${referenceList(ids)})`,
    );
    const relation = globalId(element.id, name, 'relation');
    editor.add(`IFCRELDEFINESBYPROPERTIES(${relation},${history},$,$,(#${entityId}),#${set})`);
  };
  addSet(CHECK_SET, checkProperties(element, basis));
  addSet(REINFORCEMENT_SET, reinforcementProperties(element));
}
