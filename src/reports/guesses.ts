// The one list of what to confirm, gathered from the provisional marks and the assumptions.
import { groupBy } from '../geometry/groups.js';
import { JOINT_SETTINGS } from '../model/joint-settings.js';
import type { Assumption } from '../model/notes.js';
import type { ElementResult, Results } from '../model/results.js';
import { countWithStatus, isProvisional, volumeOf } from './digest.js';
import { counted, formatCount } from './format.js';

export interface Guess {
  readonly title: string;
  /** The values that were taken. */
  readonly assumptions: readonly Assumption[];
  readonly howToConfirm: string;
  /** The elements whose verdict is provisional because of it. */
  readonly verdicts: readonly ElementResult[];
  /** Ids of the elements that it concerns; none when it concerns the whole run. */
  readonly elements: readonly string[];
}

/** A provisional reason, the `what` of the assumptions behind it, and what settles it. */
const CONFIRMATIONS: readonly (readonly [RegExp, readonly string[], string])[] = [
  [/^fails as built/, [], 'Have the engineer check it as measured, with the bars that were really cast in.'],
  [/^bearing drawn too short/, [], 'Lengthen the bearing as its flag says, or give the least length under tolerances.'],
  [/^exceeds a tolerance/, [], 'Have the engineer judge the deviation; its check as built says what is lacking.'],
  [
    /^floor loads/,
    ['finishes', 'category of use', 'imposed load'],
    'Give loads.finishes, and loads.category or loads.imposed, in the settings.',
  ],
  [
    /^use read from/,
    ['use of rooms'],
    'Give loads.category in the settings, or give each floor an override that sets "category".',
  ],
  [
    /^roof taken as/,
    ['use of roofs', 'imposed load on a roof'],
    'Give loads.roofs in the settings, and any roof that differs an override that sets "category".',
  ],
  [
    /^restraints of steel/,
    ['restraints of steel members', 'buckling lengths of steel', 'sideways restraint of steel'],
    'Compare the buckling lengths of each steel element with its details, correct them by overrides, and give steel.restraints in the settings.',
  ],
  [/^seat of a steel beam/, ['seats of steel beams'], 'Draw each beam on to its support, as far as it really bears.'],
  [/^steel and concrete assumed/, ['steel and concrete in one column'], 'Give composite.columns in the settings.'],
  [
    /^studs and the bars/,
    ['composite beams'],
    'Detail the studs and the bars across them that each composite beam lists.',
  ],
  [/^its name and its solid/, [], 'Correct the name or the profile in the model; the findings name both.'],
  [/^warping of/, [], 'Check the member for warping torsion separately, or use a hollow section.'],
  [/^its drawn bars/, [], 'Draw its whole cage, or give its bars by an override that sets "bars".'],
  [/^punching under/, [], 'Check the slab for punching round that load separately.'],
  [/^a load of the settings/, [], 'Move the load onto a member, or delete it; the findings name it.'],
  [
    /^soil/,
    [
      'soil',
      'allowable ground pressure',
      'design bearing resistance',
      'unit weight of the soil',
      'friction angle of the soil',
      'undrained strength of the soil',
      'groundwater level',
      'subgrade modulus',
      'modulus of the soil',
    ],
    'Give ground.allowablePressure and ground.subgradeModulus in the settings, from the ground report; on a half-space, ground.modulus. In place of the pressure, give ground.unitWeight, ground.frictionAngle, ground.waterLevel and, for a clay, ground.undrainedStrength.',
  ],
  [
    /^site wind/,
    ['basic wind speed', 'terrain category', 'length of the slope'],
    'Give site.windSpeed and site.terrain in the settings, from the national annex; on a hill, site.hillLength too, and with a tree line, site.altitude.',
  ],
  [
    /^site snow/,
    ['ground snow load', 'variation of the yearly snow'],
    'Give site.groundSnow in the settings, from the national annex; where they change it, site.altitude and site.snowVariation too.',
  ],
  [
    /^wind pressure/,
    ['ultimate wind pressure', 'service wind over ultimate wind'],
    'Give site.windPressure and site.serviceWind in the settings, from AS/NZS 1170.2. The default only stands in: it is that of 45 m/s.',
  ],
  [/^storey drifts/, [], 'Add walls or diagonals, until the storey drifts less than the code allows.'],
  [/^ground level/, ['ground level'], 'Give site.groundLevel in the settings: the lowest ground beside the building.'],
  [/^bare frame/, ['cladding'], 'Model the roof, or add the file that holds it.'],
  [
    /^roof with open sides/,
    ['cladding', 'sides of the building'],
    'Give site.sides: closed, or add the file that holds its walls. If the wind blows through every storey, give site.sides: open.',
  ],
  [
    /^open frame takes wind/,
    ['wind on single members'],
    'Give site.sides: open if nothing is fixed to it. Otherwise model what it holds, or give that under site.signs.',
  ],
  [
    /^open storeys/,
    [],
    'Have an engineer judge the drag of vehicles, goods and screens: EN 1991-1-4 has no table for open storeys.',
  ],
  [
    /^sways more slowly/,
    [],
    "Give site.frequency in the settings: the building's first frequency, as the run found it.",
  ],
  [
    /^lighter weather/,
    [],
    'Delete site.groundSnow or site.windSpeed to take those of site.municipality, or delete that.',
  ],
  [/^hill higher/, [], 'Have its wind studied, and give each wind its orographyFactor under site.directions.'],
  [/^canopy steeper/, [], 'Have an engineer judge its wind: Tables 7.6 and 7.7 of EN 1991-1-4 end at 30°.'],
  [/^structural factor/, [], 'Give site.structuralFactor in the settings; "loadpath calc wind" finds it.'],
  [
    /^curved roof/,
    [],
    'Give site.vaultWindward, site.vaultCrown and site.vaultLeeward in the settings, from EN 1991-1-4 Figure 7.11.',
  ],
  [
    /^only the analysis model's (wind|snow)/,
    [],
    "Have an engineer confirm that its cases hold every direction and drift, or check the physical model under the site's.",
  ],
  [
    /^the annex excludes Eurocode punching/,
    [],
    'Check punching separately by the rules that the annex prescribes: in Finland, RakMK B4 2.2.2.7.',
  ],
  [
    /^cover for durability/,
    ['least cover for durability'],
    'Give concrete.durabilityCover in the settings, from the national annex, and "durabilityCover" in each override that sets "exposure".',
  ],
  [
    /^sideways stiffness/,
    [],
    'Model what holds the beam sideways, widen it to meet the limit on slenderness, or check it by a second-order analysis.',
  ],
  [
    /^twist at a bearing/,
    [],
    'Design the fixings that keep the beam from turning on its seat, or prop it until the floor does.',
  ],
  [
    /^joints of precast walls/,
    [...Object.values(JOINT_SETTINGS).map(({ what }) => what), 'surface of joints of precast walls'],
    'Give the section "joints" and concrete.panelSurface in the settings, from the details; a wall that differs takes an override that sets "joints".',
  ],
  [
    /^foundation assumed to take/,
    ['limit analysis of walls'],
    'Check that the foundation ties the bases of these walls together, and takes their forces once their joints have yielded.',
  ],
  [/^strength of a pad/, [], 'Compare the pressure on the bearing with the design strength of its pad or mortar.'],
  [
    /^pile stiffness/,
    ['stiffness of the ground under a pile'],
    'Give piles.stiffness in the settings, from the pile design or a load test.',
  ],
  [
    /^piles share load/,
    [],
    'If the soil may settle away from slabs and beams, give them an override that sets "support" to none.',
  ],
  [
    /^fill assumed/,
    ['earth pressure', 'weight of the fill', 'friction of the fill', 'surcharge on the fill'],
    'Give backfill.weight, backfill.friction and backfill.surcharge in the settings.',
  ],
  [/^basement taken as dry/, ['water pressure'], 'Give ground.waterLevel in the settings, from the ground report.'],
  [/^seems to be below ground/, [], 'Give site.groundLevel in the settings, so that the earth presses on them.'],
  [
    /^earth taken as level/,
    [],
    'If it retains earth, model the floor on its open side, or check it as a retaining wall.',
  ],
  [/^water above the ground/, [], 'Give site.groundLevel or backfill.level, at least as high as ground.waterLevel.'],
  [/^earth on a buried roof/, [], 'Give it an override that sets "finishes" to the weight of the earth on it.'],
  [
    /^resultant near/,
    [],
    'Widen the base, or have an engineer review its loads and its edge, as EN 1997-1 6.5.4 asks.',
  ],
  [
    /^load factors of a light/,
    ['load factors of a light building in groundwater'],
    'Have an engineer accept those factors, which no code gives; or add weight.',
  ],
  [/^factors for a slope/, [], 'Compare them with handbook V220, and have the stability of the slope checked.'],
  [
    /^anchorage in the rock/,
    [],
    "Have a geologist confirm the bolts' length, which takes a 60° wedge of 25 kN/m³ under water and a hole 10 mm wider than the bar.",
  ],
  [/^bond of rock bolts/, ['bond of rock bolts'], 'Give ground.boltBond in the settings, from the ground report.'],
  [/^the annex excludes Annex D/, [], 'Give ground.bearing: v220, the method that is used in Norway.'],
  [/^friction/, ['friction on the ground'], 'Give ground.friction in the settings, from the ground report.'],
  [
    /^settlement/,
    ['subgrade modulus', 'modulus of the soil'],
    'Give ground.subgradeModulus in the settings, from the ground report; on a half-space, ground.modulus.',
  ],
  [
    /^too flexible to be a rigid/,
    ['strips and rafts on the half-space'],
    'Check it on springs too, and take the worse.',
  ],
  [
    /^concrete grade/,
    ['concrete grade'],
    'Name the grade in the model, or give materials.concreteGrade in the settings.',
  ],
  [/grade assumed/, [], 'Name the grade in the model, or give it with an override that sets "material".'],
  [/^material assumed/, ['material'], 'Name the material in the model, or give materials.unnamed in the settings.'],
  [/^support assumed/, ['support'], 'Model the foundation, or give an override that sets "support".'],
  [/^no footing/, [], 'Model the footing, or check the ground separately.'],
  [/^joint fixity/, ['joint'], 'Give an override that sets "ends" to pinned or fixed.'],
  [/mechanism/, [], 'Model the bracing, or give an override that sets "ends" to fixed.'],
  [/^span direction/, ['span of a one-way floor'], 'Give the floor an override that sets "span".'],
  [/^cores assumed/, ['cores of a hollow-core slab'], 'Draw the cores, or give an override that sets "cores".'],
  [/^corbel bars not given/, [], 'Draw its tie and links, or give an override that sets "corbelBars".'],
  [/^strands not given/, [], 'Give an override that sets "strands", from the maker\'s drawings.'],
  [/^strands given/, [], "Compare the links and mesh that it needs with the maker's drawings."],
  [/^strength at transfer/, [], 'Give an override that sets "transferStrength". It is taken as 70% of the class.'],
  [
    /^precast/,
    ['casting'],
    "Take the verdict from the maker's design, or give an override that sets strands if it is prestressed.",
  ],
  [
    /^lift-off or slack rods/,
    [],
    'Check it by hand in its worst combination, with no pull on the ground and only the taut rods.',
  ],
  [/^sway/, [], 'Model the walls or diagonals that brace the storey, or check its sway separately.'],
  [/^nearly meets|across a gap/, [], 'Make the members touch in the model.'],
  [/^an end has no support/, [], 'Model what holds the end, or give an override that sets "support".'],
  [/^no floor load/, [], 'Model the floor or roof that these are meant to carry.'],
];
const OTHERWISE = 'No setting settles this. Have an engineer judge it; the findings may name its cause.';
const BY_ROLE = 'depends on a guessed role: ';
const NOT_GIVEN = /^the settings do not give ((?!analysis\.)\S+)$/;

function guessBehind(reason: string, verdicts: ElementResult[], all: readonly Assumption[]): Guess {
  const [, whats = [], how = OTHERWISE] = CONFIRMATIONS.find(([pattern]) => pattern.test(reason)) ?? [];
  const roles = all.filter(({ what, value }) => what === 'role' && value === reason);
  return {
    title: reason,
    assumptions: roles.length > 0 ? roles : all.filter(({ what }) => whats.includes(what)),
    howToConfirm: roles.map(({ why }) => why).join(' ') || how,
    verdicts,
    elements: [...new Set([...verdicts.map(({ id }) => id), ...roles.flatMap(({ elements }) => elements)])],
  };
}

/** A role or a default that a person can confirm, though it marks no verdict. */
function unmarkedGuess(assumption: Assumption): Guess[] {
  const { what, value, why, elements } = assumption;
  const known = { assumptions: [assumption], verdicts: [], elements };
  if (what === 'role') return [{ ...known, title: value, howToConfirm: why }];
  if (what === 'precast product' || (what === 'casting, for tolerances' && value === 'precast'))
    return [
      { ...known, title: `taken as ${value}`, howToConfirm: 'Give an override that sets "product" or "precast".' },
    ];
  const key = NOT_GIVEN.exec(why)?.[1];
  return key ? [{ ...known, title: `${what} assumed`, howToConfirm: `Give ${key} in the settings.` }] : [];
}

/** The guess that most verdicts rest on comes first; the larger volume breaks a tie. */
export function guessesOf({ elements, assumptions }: Results): Guess[] {
  const marks = elements.filter(isProvisional).flatMap((element) =>
    [...new Set(element.provisional.map((reason) => reason.replace(BY_ROLE, '')))].map((reason) => ({
      reason,
      element,
    })),
  );
  const marking = [...groupBy(marks, ({ reason }) => reason)]
    .map(([reason, group]) =>
      guessBehind(
        reason,
        group.map(({ element }) => element),
        assumptions,
      ),
    )
    .sort((a, b) => b.verdicts.length - a.verdicts.length || volumeOf(b.verdicts) - volumeOf(a.verdicts));
  const listed = new Set(marking.flatMap((guess) => guess.assumptions));
  const others = assumptions.filter((assumption) => !listed.has(assumption)).flatMap(unmarkedGuess);
  return [...marking, ...others.sort((a, b) => b.elements.length - a.elements.length)];
}

/** Such as "12 verdicts, 2 failing". */
export function reachOf({ verdicts, elements }: Guess): string {
  if (verdicts.length === 0) return elements.length > 0 ? counted(elements.length, 'element') : 'the whole run';
  const failing = countWithStatus(verdicts, 'fail');
  return counted(verdicts.length, 'verdict') + (failing > 0 ? `, ${formatCount(failing)} failing` : '');
}

/** Such as "finishes: 1.5 kN/m²; imposed load: 3 kN/m²". A role's title says it all. */
export const valuesOf = ({ assumptions }: Guess): string =>
  assumptions.flatMap(({ what, value }) => (what === 'role' ? [] : `${what}: ${value}`)).join('; ');
