import { z } from 'zod';
import { concreteFields, nameField, quantity } from '../fields.js';
import { pair } from './shared.js';

const list = <Item extends z.ZodType>(item: Item, most: number, description: string) =>
  z.array(item).max(most).describe(description);
const share = (description: string) => quantity(`${description}, as a share of the length`, '', 0, 1);
const force = (description: string, unit: string) => quantity(description, unit, -100_000, 100_000).default(0);

const member = z.strictObject({
  name: nameField('Its name'),
  from: nameField('Its first node'),
  to: nameField('Its last node'),
  width: quantity('Of its web', 'mm', 50, 10_000),
  depth: quantity("Overall, in the frame's plane", 'mm', 50, 5000),
  flange: z
    .strictObject({
      width: quantity('Effective', 'mm', 50, 20_000),
      thickness: quantity('Of the flange', 'mm', 20, 2000),
    })
    .describe('At its top')
    .optional(),
  bars: list(
    z.strictObject({
      area: quantity('Of the layer', 'mm²', 1, 100_000),
      depth: quantity('Below the top, which is on the left looking from the first node', 'mm', 0, 5000),
      from: share('Where it begins to act').default(0),
      to: share('Where it ends').default(1),
    }),
    20,
    'Layers of bars',
  ).min(1),
  hinges: z.enum(['none', 'start', 'end', 'both']).describe('The ends that pass no moment').default('none'),
});

const loadCase = z.strictObject({
  name: nameField('Its name'),
  kind: z
    .enum(['short', 'lasting', 'ultimate'])
    .describe("A lasting case creeps and shrinks. An ultimate one takes the code's design laws, and no tension"),
  after: nameField(
    'An earlier case whose cracks it inherits; of a lasting one, its creep and shrinkage too',
  ).optional(),
  effectiveCreep: quantity('φef of an ultimate case', '', 0, 8).default(0),
  spread: list(
    z.strictObject({
      member: nameField('Its name'),
      down: force('Per length', 'kN/m'),
      right: force('Per length', 'kN/m'),
    }),
    200,
    "All the case's loads along members, their weight included",
  ).default([]),
  nodal: list(
    z.strictObject({
      node: nameField('Its name'),
      down: force('A force', 'kN'),
      right: force('A force', 'kN'),
      moment: force('Clockwise', 'kNm'),
    }),
    200,
    'Those at nodes',
  ).default([]),
  limit: quantity('Of the largest displacement anywhere; with none, it is not checked', 'mm', 0.01, 2000).optional(),
});

const fields = z.strictObject({
  ...concreteFields,
  creep: quantity("The creep coefficient, in place of the code's", '', 0, 8).optional(),
  shrinkage: quantity("Free shrinkage, in place of the code's", '‰', 0, 1.5).optional(),
  ageing: quantity('χ of the age-adjusted modulus; 1 gives the effective modulus', '', 0.5, 1).default(0.8),
  nodes: list(
    z.strictObject({
      name: nameField('Its name'),
      at: pair(quantity('x or height', 'm', -500, 500), 'To the right and upwards, m'),
      support: z.enum(['fixed', 'pinned', 'roller']).describe('A roller holds it up alone').optional(),
    }),
    60,
    'The ends of the members, on their centroids',
  ).min(2),
  members: list(member, 60, 'Straight, of one section each').min(1),
  cases: list(loadCase, 12, 'Each is solved by itself, in this order').min(1),
  cracking: z.boolean().describe('Without it, service cases stay uncracked, for comparison').default(true),
  pDelta: z.boolean().describe('Second order: finds equilibrium in the deflected shape').default(false),
  segments: quantity('Into which each member is cut', '', 2, 60).int().default(20),
  tolerance: quantity("The mismatch of the frame's strains and its sections'", '%', 0.001, 2).default(0.1),
  iterations: quantity('The most in one case', '', 1, 500).int().default(200),
});

export type FrameInput = z.output<typeof fields>;
export type MemberInput = FrameInput['members'][number];
export type CaseInput = FrameInput['cases'][number];

export const frameSchema = fields.superRefine(({ nodes, members, cases }, context) => {
  if (context.issues.length > 0) return;
  const refuse = (message: string, ...path: (string | number)[]) => context.addIssue({ code: 'custom', path, message });
  const refer = (
    among: readonly { name: string }[],
    wanted: string,
    what: string,
    ...path: (string | number)[]
  ): void => {
    if (!among.some((own) => own.name === wanted)) refuse(`No ${what} has this name.`, ...path);
  };
  for (const [key, items] of Object.entries({ nodes, members, cases }))
    for (const [i, item] of items.entries())
      if (items.findIndex((own) => own.name === item.name) < i) refuse('An earlier one has this name.', key, i, 'name');
  for (const [n, node] of nodes.entries())
    if (!members.some(({ from, to }) => from === node.name || to === node.name))
      refuse('No member ends at it.', 'nodes', n);
  for (const [m, own] of members.entries()) {
    for (const end of ['from', 'to'] as const) refer(nodes, own[end], 'node', 'members', m, end);
    const [from, to] = [own.from, own.to].map((end) => nodes.find((node) => node.name === end)?.at);
    if (from && to && Math.hypot(to[0] - from[0], to[1] - from[1]) < 0.05)
      refuse('It is under 50 mm long.', 'members', m);
    if (own.flange && own.flange.thickness >= own.depth)
      refuse('It must be thinner than the depth.', 'members', m, 'flange');
    for (const [b, bar] of own.bars.entries()) {
      if (bar.depth >= own.depth) refuse('It lies outside the section.', 'members', m, 'bars', b, 'depth');
      if (bar.to <= bar.from) refuse('It must end after it begins.', 'members', m, 'bars', b, 'to');
    }
  }
  for (const [c, { after, spread, nodal }] of cases.entries()) {
    if (after) refer(cases.slice(0, c), after, 'earlier case', 'cases', c, 'after');
    for (const [k, load] of spread.entries()) refer(members, load.member, 'member', 'cases', c, 'spread', k, 'member');
    for (const [k, load] of nodal.entries()) refer(nodes, load.node, 'node', 'cases', c, 'nodal', k, 'node');
  }
});
