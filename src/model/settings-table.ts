import { BACKFILL_SETTINGS } from './backfill-settings.js';
import { COMPOSITE_SETTINGS } from './composite.js';
import { CONCRETE_GRADES } from './concrete-grades.js';
import {
  COLUMN_SETTINGS,
  CONNECTION_SETTINGS,
  DURABILITY_SETTINGS,
  MATERIAL_LAW_SETTINGS,
  MODEL_BAR_SETTINGS,
} from './concrete-settings.js';
import { ANNEX_NAMES, CODE_NAMES, COMBINATIONS_NAMES } from './design-codes.js';
import { DETAILING_SETTINGS } from './detailing-settings.js';
import { EXPOSURES } from './exposure.js';
import { FLOOR_SETTINGS } from './floor-analysis.js';
import { GROUND_SETTINGS, SUPPORT_SETTINGS } from './ground-settings.js';
import { JOINT_SETTINGS } from './joint-settings.js';
import { LIMIT_SETTINGS } from './limit-analysis.js';
import { MATERIAL_MODEL_SETTING, MODEL_CODE_SETTINGS, PSI_SETTINGS } from './material-model-settings.js';
import { PILE_SETTINGS } from './pile-settings.js';
import type { Setting } from './setting.js';
import { SITE_SETTINGS } from './site-settings.js';
import { SIZING_SETTINGS } from './sizing-settings.js';
import { STEEL_SETTINGS } from './steel.js';
import { TOLERANCE_SETTINGS } from './tolerance-settings.js';
import { IMPOSED_BY_CATEGORY, USE_CATEGORIES } from './use-category.js';

/** Every setting by its dotted key. The schema, the template and the list of assumptions all come from here. */
export const SETTINGS = {
  code: { what: 'design code', description: 'The design code for concrete', choices: CODE_NAMES, default: 'en1992' },
  annex: {
    what: 'national annex',
    description: 'The nationally determined parameters',
    choices: ANNEX_NAMES,
    default: 'recommended',
  },
  materialModel: MATERIAL_MODEL_SETTING,
  ...SUPPORT_SETTINGS,
  'materials.unnamed': {
    what: 'material of elements that name none',
    description: 'The material of an element that names none; a thin-walled shape is taken as steel',
    choices: ['concrete', 'steel', 'timber', 'masonry'],
    default: 'concrete',
  },
  'materials.concreteGrade': {
    what: 'concrete grade',
    description: 'The strength class of concrete that names none',
    choices: CONCRETE_GRADES,
    default: 'C30/37',
  },
  'materials.barStrength': {
    what: 'yield strength of reinforcement',
    description: 'The characteristic yield strength of reinforcing bars',
    unit: 'MPa',
    range: [400, 600],
    default: 500,
  },
  ...MATERIAL_LAW_SETTINGS,
  'loads.actions': {
    what: 'actions',
    description: 'All actions, or gravity alone: no snow, wind, load patterns or sway',
    choices: ['all', 'gravity'],
    default: 'all',
  },
  'loads.combinations': {
    what: 'standard for combinations',
    description: 'The standard that combines loads; as1170 also brings its imposed loads, and wind as a given pressure',
    choices: COMBINATIONS_NAMES,
    default: { from: 'code', example: 'en1990' },
  },
  'loads.annex': {
    what: 'national annex for loads',
    description: 'The national choices in EN 1990 and EN 1991',
    choices: ['recommended', 'finland', 'norway'],
    default: { from: 'annex', example: 'recommended' },
  },
  'loads.expression': {
    what: 'expression for combinations',
    description: 'EN 1990 (6.10), or the worse of (6.10a) and (6.10b), which Finland and Norway use',
    choices: ['eq6.10', 'eq6.10ab'],
    default: { from: 'loads.annex', example: 'eq6.10' },
  },
  'loads.consequenceClass': {
    what: 'consequence class',
    description: 'The consequence class of EN 1990 Annex B, which sets the factor KFI on loads',
    choices: ['CC1', 'CC2', 'CC3'],
    default: 'CC2',
  },
  ...PSI_SETTINGS,
  'loads.finishes': {
    what: 'finishes',
    description: 'The permanent load on every floor and roof, beyond its own weight',
    unit: 'kN/m²',
    range: [0, 25],
    default: 1.5,
  },
  'loads.category': {
    what: 'category of use',
    description: 'The use: A homes, B offices, C assembly, D shops, E storage, F cars, G lorries, H roofs',
    choices: USE_CATEGORIES,
    default: 'B',
  },
  'loads.imposed': {
    what: 'imposed load',
    description: 'The imposed load on every floor, and on roofs that are used',
    unit: 'kN/m²',
    range: [0, 50],
    default: { from: 'loads.category', example: IMPOSED_BY_CATEGORY.B },
  },
  'loads.roofs': {
    what: 'use of roofs',
    description: 'Under all actions, an unused roof takes category H, and a used one the imposed load of the floors',
    choices: ['unused', 'used'],
    default: 'unused',
  },
  'loads.reductions': {
    what: 'area and storey reductions',
    description: 'Whether members take the reductions of the imposed load for area and storeys',
    choices: ['none', 'taken'],
    default: 'none',
  },
  ...SITE_SETTINGS,
  'concrete.exposure': {
    what: 'exposure class',
    description: 'The exposure class of the concrete; A1 to C2 are for as3600',
    choices: EXPOSURES,
    default: 'XC1',
  },
  'concrete.cover': {
    what: 'cover',
    description: 'The nominal cover to the outermost bars',
    unit: 'mm',
    range: [10, 100],
    default: { from: 'concrete.exposure', example: 30 },
  },
  'concrete.foundationCover': {
    what: 'cover in foundations',
    description: 'The nominal cover in footings and rafts',
    unit: 'mm',
    range: [20, 150],
    default: 50,
  },
  ...DURABILITY_SETTINGS,
  ...MODEL_CODE_SETTINGS,
  ...COLUMN_SETTINGS,
  ...MODEL_BAR_SETTINGS,
  'concrete.aggregate': {
    what: 'largest aggregate',
    description: 'The largest size of aggregate',
    unit: 'mm',
    range: [6, 63],
    default: 20,
  },
  'concrete.humidity': {
    what: 'relative humidity',
    description: 'The relative humidity of the air, for creep and shrinkage',
    unit: '%',
    range: [20, 100],
    default: 50,
  },
  'concrete.ageAtLoading': {
    what: 'age at loading',
    description: 'The age of the concrete when it is first loaded, for creep',
    unit: 'days',
    range: [1, 365],
    default: 28,
  },
  'concrete.deflectionLimit': {
    what: 'least ratio of span to deflection',
    description: 'Under quasi-permanent load a member may sag by its span over this number',
    unit: '',
    range: [100, 2000],
    default: 250,
  },
  'concrete.addedDeflectionLimit': {
    what: 'least ratio of span to added deflection, as if every floor carried brittle partitions',
    description:
      'Once partitions are built, a member may sag further by its span over this number; 250 suits flexible ones',
    unit: '',
    range: [100, 2000],
    default: 500,
  },
  ...CONNECTION_SETTINGS,
  ...DETAILING_SETTINGS,
  ...GROUND_SETTINGS,
  ...BACKFILL_SETTINGS,
  ...PILE_SETTINGS,
  'analysis.meshSize': {
    what: 'mesh size',
    description: 'The side of a shell element away from supports',
    unit: 'mm',
    range: [100, 3000],
    default: 700,
  },
  'analysis.contactGap': {
    what: 'contact gap',
    description: 'Solids closer than this are joined',
    unit: 'mm',
    range: [1, 300],
    default: 50,
  },
  'analysis.beamStiffness': {
    what: 'stiffness of concrete beams',
    description: 'The share of its bending stiffness that a cracked concrete beam keeps',
    unit: '',
    range: [0.1, 1],
    default: 1,
  },
  'analysis.columnStiffness': {
    what: 'stiffness of concrete columns',
    description: 'The share of its bending stiffness that a cracked concrete column keeps',
    unit: '',
    range: [0.1, 1],
    default: 1,
  },
  'analysis.wallStiffness': {
    what: 'stiffness of concrete walls',
    description: 'The share of its stiffness that a cracked concrete wall keeps',
    unit: '',
    range: [0.1, 1],
    default: 1,
  },
  'analysis.slabStiffness': {
    what: 'stiffness of concrete slabs',
    description: 'The share of its bending stiffness that a cracked concrete slab keeps',
    unit: '',
    range: [0.1, 1],
    default: 1,
  },
  'analysis.diaphragms': {
    what: 'floors in their plane',
    description: 'Whether level slabs are elastic or rigid in their own plane',
    choices: ['elastic', 'rigid'],
    default: 'elastic',
  },
  'analysis.construction': {
    what: 'order of self-weight',
    description: 'With all actions: whether self-weight comes storey by storey; auto takes stages from 12 storeys up',
    choices: ['auto', 'by-storey', 'at-once'],
    default: 'auto',
  },
  'analysis.grillage': {
    what: 'floors as grillages',
    description:
      "Cross-check the columns' gravity loads by grillages; design also takes their forces where they are worse",
    choices: ['check', 'design', 'off'],
    default: 'check',
  },
  'analysis.model': {
    what: 'model to analyse',
    description: "The solids, or the file's own analysis model; auto takes that only when there are no solids",
    choices: ['auto', 'solids', 'authored'],
    default: 'auto',
  },
  ...FLOOR_SETTINGS,
  ...LIMIT_SETTINGS,
  ...JOINT_SETTINGS,
  ...STEEL_SETTINGS,
  ...COMPOSITE_SETTINGS,
  ...SIZING_SETTINGS,
  ...TOLERANCE_SETTINGS,
} as const satisfies Record<string, Setting>;

export interface SettingEntry {
  readonly key: string;
  /** Empty for a key at the top level. */
  readonly section: string;
  readonly name: string;
  readonly setting: Setting;
}

export const SETTING_ENTRIES: readonly SettingEntry[] = Object.entries(SETTINGS).map(([key, setting]) => {
  const dot = key.indexOf('.');
  return { key, section: key.slice(0, Math.max(dot, 0)), name: key.slice(dot + 1), setting };
});
