// Writes office.ifc beside this file: npx tsx examples/generate.ts
import { writeFileSync } from 'node:fs';
import { officeBuilding } from './generator/office.js';
import { writeIfc } from './generator/write-ifc.js';

writeFileSync(new URL('office.ifc', import.meta.url), writeIfc(officeBuilding(), { name: 'Office', unit: 'mm' }));
