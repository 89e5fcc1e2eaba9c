import type { ExportedModel } from '../../../src/model/exported.js';
import { addConnection } from './write/connections.js';
import { addLoadGroups } from './write/loads.js';
import { addMaterials } from './write/materials.js';
import { addMember, addSourceElements } from './write/members.js';
import { addExchangeSet } from './write/properties.js';
import { list, name, type Ref, Writer } from './write/writer.js';

/** Powers of the newton, the metre and the radian. */
const DERIVED_UNITS: Readonly<Record<string, readonly number[]>> = {
  LINEARFORCE: [1, -1, 0],
  PLANARFORCE: [1, -2, 0],
  TORQUE: [1, 1, 0],
  LINEARSTIFFNESS: [1, -1, 0],
  ROTATIONALSTIFFNESS: [1, 1, -1],
  MODULUSOFLINEARSUBGRADEREACTION: [1, -2, 0],
  MODULUSOFROTATIONALSUBGRADEREACTION: [1, 0, -1],
  MODULUSOFSUBGRADEREACTION: [1, -3, 0],
  MODULUSOFELASTICITY: [1, -2, 0],
  MOMENTOFINERTIA: [0, 4, 0],
};

function addUnits(writer: Writer): Ref {
  const si = (kind: string, unit: string, prefix = '$'): Ref =>
    writer.add(`IFCSIUNIT(*,.${kind}UNIT.,${prefix},.${unit}.)`);
  const base = [si('FORCE', 'NEWTON'), si('LENGTH', 'METRE'), si('PLANEANGLE', 'RADIAN'), si('MASS', 'GRAM', '.KILO.')];
  const derived = Object.entries({ ...DERIVED_UNITS, MASSDENSITY: [0, -3, 0, 1] }).map(([kind, powers]) => {
    const elements = powers.flatMap((power, k) =>
      power === 0 ? [] : writer.add(`IFCDERIVEDUNITELEMENT(${base[k]},${power})`),
    );
    return writer.add(`IFCDERIVEDUNIT(${list(elements)},.${kind}UNIT.,$)`);
  });
  return writer.add(`IFCUNITASSIGNMENT(${list([...base, si('PRESSURE', 'PASCAL'), ...derived])})`);
}

/** An IFC4 file with the model as an IfcStructuralAnalysisModel. It holds no date, so one model gives one file. */
export function analysisIfc(model: ExportedModel): Uint8Array {
  const writer = new Writer(model.name, model.origin);
  const title = name(model.name || 'Building');
  const project = writer.rooted('IFCPROJECT', '', title, '$', '$', '$', '$', `(${writer.context})`, addUnits(writer));
  const building = writer.rooted('IFCBUILDING', '', title, '$', '$', '$', '$', '$', '.ELEMENT.', '$', '$', '$');
  writer.rooted('IFCRELAGGREGATES', '', '$', '$', project, `(${building})`);

  const members = model.members.map((member) => addMember(writer, member));
  addMaterials(writer, model.members, members);
  writer.rooted(
    'IFCRELCONTAINEDINSPATIALSTRUCTURE',
    '',
    '$',
    '$',
    list(addSourceElements(writer, model.members, members)),
    building,
  );
  const placed = model.members.map(({ shape }, index) => ({ ref: members[index], shape }));
  const connections = model.connections.map((connection) => addConnection(writer, connection, placed));
  const loads = list(addLoadGroups(writer, model, members));

  const analysis = writer.rooted(
    'IFCSTRUCTURALANALYSISMODEL',
    '',
    title,
    '$',
    '$',
    '.LOADING_3D.',
    '$',
    loads,
    '$',
    writer.placement,
  );
  addExchangeSet(writer, '', analysis, { ListsEveryJoint: 'IFCBOOLEAN(.T.)' });
  writer.rooted('IFCRELASSIGNSTOGROUP', '', '$', '$', list([...members, ...connections]), '$', analysis);
  writer.rooted('IFCRELDECLARES', '', '$', '$', project, `(${analysis})`);
  writer.rooted('IFCRELSERVICESBUILDINGS', '', '$', '$', analysis, `(${building})`);

  const header = [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION(('ViewDefinition [StructuralAnalysisView]'),'2;1');",
    "FILE_NAME('analysis.ifc','1970-01-01T00:00:00',(''),(''),'Loadpath','Loadpath','');",
    "FILE_SCHEMA(('IFC4'));",
    'ENDSEC;',
    'DATA;',
  ];
  return writer.lines.between(`${header.join('\n')}\n`, 'ENDSEC;\nEND-ISO-10303-21;\n');
}
