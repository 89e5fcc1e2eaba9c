// From a solution to each element's result: design, the layout of the bars, and the verdicts.

import type { Solution, Unsolved } from '../analysis/solution.js';
import type { ConcreteCode } from '../codes/concrete-code.js';
import { memberDesigner } from '../design/design-members.js';
import { type Detailed, detailBuilding } from '../design/detailing/detail-building.js';
import { type Analysed, arrange } from '../design/forces/analysed.js';
import { saggingWallNotes } from '../design/forces/sagging-walls.js';
import { sliverNotes } from '../design/forces/sliver-joints.js';
import { swayNotes } from '../design/forces/sway-notes.js';
import { leanDesigner } from '../design/lean-designer.js';
import type { MemberDesign } from '../design/member-design.js';
import { capShear } from '../design/pile/cap-shear.js';
import { isLarge } from '../design/shelf.js';
import type { GrillageCheck } from '../model/grillage.js';
import type { Finding } from '../model/notes.js';
import { type Advance, mapCounted } from '../model/progress.js';
import type { ElementResult } from '../model/results.js';
import type { Settings } from '../model/settings.js';
import { mergeNotes, NO_NOTES } from '../model/stage-notes.js';
import type { MeshedMember, Structure } from '../model/structure.js';
import type { DrawnPieces } from '../tolerances/drawn-pieces.js';
import { barFindings, clashFindings, layoutFindings } from './bar-findings.js';
import type { rulesOf } from './combinations.js';
import { addedLayouts } from './connections/connections.js';
import type { DesignedCorbel } from './connections/corbel-as-built.js';
import { crackFloors, floorFindings, wantsCracking } from './cracked-floors.js';
import { checkElements, membersToDesign, unanalysed } from './element-results.js';
import { secondOpinion } from './grillage.js';
import { innerWalls } from './inner-walls.js';
import { findLimits, limitFindings, wantsLimits } from './limit-analysis.js';
import { openingFindings } from './opening-findings.js';
import type { Drawable } from './scene/build-scene.js';
import { type Resizable, resizable, withEstimates } from './sizing/estimates.js';

/** Does some work, and adds its time to the stage of that name. */
type Stage = <Value>(name: string, work: () => Value | Promise<Value>) => Promise<Value>;

interface Solved extends Pick<Drawable, 'building' | 'structure' | 'loadCases' | 'cases'> {
  readonly rules: Readonly<ReturnType<typeof rulesOf>>;
  readonly solution: Solution;
  readonly code: ConcreteCode;
  readonly settings: Settings;
  readonly pieces: () => DrawnPieces;
  readonly threads?: number;
  readonly advance?: Advance;
}

interface Designed extends Pick<Drawable, 'analysed' | 'drawings' | 'barSets'> {
  readonly elements: ElementResult[];
  readonly findings: Finding[];
  readonly grillage?: GrillageCheck;
  readonly sizes?: Resizable;
  readonly design?: Detailed['design'];
  readonly corbels?: readonly DesignedCorbel[];
}

type Designs = ReadonlyMap<MeshedMember, MemberDesign>;
/** A further analysis, which needs the bars. It gives the designs that it changes. */
type Refinement = (solved: Solved, analysed: Analysed, designs: Designs) => Promise<Designs>;

export const undesigned = ({ elements }: Structure, { reason }: Unsolved): Designed => ({
  elements: elements.map((element) => unanalysed(element, reason)),
  findings: [],
});

export async function designStages(solved: Solved, stage: Stage): Promise<Designed> {
  const { building, structure, loadCases, rules, solution, cases, code, settings, pieces, advance } = solved;
  const second = await stage('solve', () => secondOpinion({ ...solved, storeys: building.storeys }, code, settings));
  const { analysed, notes, doubts, designer, designs } = await stage('design', () => {
    const arranged = arrange(structure, solution, { cases: loadCases, rules }, code);
    const analysed = { ...arranged, isInnerWall: innerWalls(structure, building, settings), grillage: second.forces };
    const notes = mergeNotes([
      solution.stability ? NO_NOTES : { ...NO_NOTES, ...swayNotes(analysed) },
      sliverNotes(analysed, settings.analysis.contactGap),
      saggingWallNotes(analysed),
    ]);
    const doubts = [...structure.doubts, ...solution.doubts, ...notes.doubts];
    const whole = memberDesigner(analysed, settings, building.origin);
    const designer = isLarge(analysed)
      ? leanDesigner(whole, settings, wantsCracking(solved) || wantsLimits(solved))
      : whole;
    const designs = new Map(
      mapCounted(membersToDesign(structure, doubts), 'Designing members', advance, (own) => [own, designer(own)]),
    );
    return { analysed, notes, doubts, designer, designs };
  });
  const added = () => [
    ...addedLayouts({ analysed, settings, drawn: pieces, designOf: (member) => designs.get(member) }),
    ...[...designs].flatMap(([cap, own]) => capShear(cap, own, analysed)).flatMap((own) => own.added?.layout ?? []),
  ];
  const { barSets, design, laid } = await stage('detailing', () =>
    detailBuilding(designs, designer, analysed, settings, added, advance),
  );
  const refined = async (earlier: Detailed['design'], refine: Refinement): Promise<Detailed['design']> => {
    const all = (): Designs => new Map([...designs.keys()].map((own) => [own, earlier(own)]));
    const changed = await stage('solve', () => refine(solved, analysed, all()));
    return (member) => changed.get(member) ?? earlier(member);
  };
  const inService = wantsCracking(solved) ? await refined(design, crackFloors) : design;
  const final = wantsLimits(solved) ? await refined(inService, findLimits) : inService;
  const checked = await stage('design', () =>
    checkElements({ analysed, cases, doubts, settings, pieces, design: final, laid, advance }),
  );
  advance?.('Looking for bars that clash');
  const findings = [
    ...notes.findings,
    ...second.findings,
    ...barFindings(analysed, checked.elements),
    ...layoutFindings(checked.elements),
    ...clashFindings(barSets, checked.elements, building.origin),
    ...openingFindings(analysed, checked.elements, building.origin),
    ...floorFindings(checked.elements),
    ...limitFindings(checked.elements),
  ];
  const sizes = resizable(structure, designs);
  const elements = await stage('design', () => withEstimates(checked.elements, sizes, settings, advance));
  return { ...checked, grillage: second.check, elements, sizes, findings, analysed, barSets, design };
}
