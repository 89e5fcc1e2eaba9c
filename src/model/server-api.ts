// What `loadpath serve` and its clients exchange. The routes are in docs/server.md, and at /api/openapi.json.
import { z } from 'zod';

const count = z.int().min(0);
const time = z.iso.datetime();
const json = z.record(z.string(), z.unknown());

/** The body of every answer with a status of 400 or more. */
export const refusalSchema = z.object({ error: z.string().describe('Plain text, with a line for each problem') });

/** Every route that queues a run answers 202 with this. */
export const acceptedSchema = z.object({ id: z.string(), project: z.string() });

export const summarySchema = z.object({
  headline: z.string(),
  pass: count,
  fail: count,
  notChecked: count,
  nonStructural: count,
  provisional: count,
  findings: count,
  flags: count.optional().describe('Tolerance flags. Runs stored by earlier versions have no count'),
});

export const sourceSchema = z.object({
  kind: z.enum(['file', 'speckle']),
  name: z.string().describe("A file's name, or a Speckle address"),
  title: z.string().optional().describe("A Speckle model's name"),
});

/** Also the names of the fields of a form that take such files. */
export const MEASUREMENT_ROLES = ['survey', 'asBuilt'] as const;

/** A file that tells what was built. */
export const measurementSchema = z.object({ role: z.enum(MEASUREMENT_ROLES), name: z.string() });

/** `GET /api/runs/ID`, and the data of each event of `GET /api/runs/ID/events`. */
export const runStatusSchema = z.object({
  id: z.string(),
  project: z.string(),
  status: z.enum(['queued', 'running', 'done', 'failed']),
  cancelled: z.boolean().describe('A cancelled run has the status "failed"'),
  error: z.string().nullable().describe('Why it failed'),
  stage: z.string().nullable().describe('The stage that it is in, while it runs'),
  progress: z.string().nullable().describe('How far a long stage has come, in words'),
  stages: z.array(z.string()).describe('The stages that its last attempt has begun, in order'),
  attempts: count.describe('More than one if it was interrupted and started again'),
  sources: z.array(sourceSchema),
  measurements: z.array(measurementSchema).describe('Its surveys, and the files of its as-built model'),
  push: z.boolean().describe('Whether it publishes its results to Speckle'),
  pushed: z.array(z.string()).describe('The addresses of what it published: with the source, and alone'),
  pushError: z.string().nullable().describe('Why the results of a run that is done were not published'),
  createdAt: time,
  finishedAt: time.nullable(),
  settings: json.describe('As they were given, in the form of /api/settings/schema'),
  summary: summarySchema.nullable(),
  previous: z.string().nullable().describe('Once it is done: the run that it is compared with'),
  files: z.array(z.string()).describe('Once it is done: the names for /api/runs/{id}/files/{name}'),
});

const unreadable = z.array(z.string()).describe('A message for each stored record that could not be read');

/** `GET /api/projects/NAME/runs`, the newest first. */
export const runListSchema = z.object({ runs: z.array(runStatusSchema), unreadable });

/** `GET /api/projects`, the last used first. */
export const projectListSchema = z.object({
  projects: z.array(z.object({ name: z.string(), runs: count, lastRun: runStatusSchema.nullable() })),
  unreadable,
});

const settings = z.union([json, z.string()]).optional();

const runChoices = z.strictObject({
  settings: settings.describe("An object, or the text of a settings file. Without it, the project's settings"),
  keep: z.boolean().default(true).describe("Whether given settings become the project's"),
  push: z.boolean().default(false).describe('Publish the results to Speckle'),
});

/** `POST /api/runs/ID/rerun`. */
export const rerunSchema = runChoices.extend({
  keepMeasurements: z.boolean().default(true).describe("Whether the run's surveys and as-built model are used again"),
});

/** `POST /api/runs/speckle`. */
export const speckleRunSchema = runChoices.extend({
  url: z.string().describe('The address of a model, on a listed server'),
  project: z.string().optional().describe('Without it, the project that this model was last run in'),
});

/** `GET /api/server`, which needs no token. */
export const serverInfoSchema = z.object({
  needsToken: z.boolean(),
  signedIn: z.boolean().describe('Whether this request would be let in'),
  uploadLimit: count.describe('Bytes, for all files of a run together'),
  speckleServers: z.array(z.string()).describe('Empty unless signed in'),
});

/** `POST /api/session` answers 204 and sets a cookie. */
export const signInSchema = z.strictObject({ token: z.string() });

/** `GET /api/calculators`. `POST /api/calculators/NAME` takes an input, and answers `{ values, checks, steps }`. */
export const calculatorListSchema = z.object({
  calculators: z.array(z.object({ name: z.string(), summary: z.string(), schema: json, example: z.unknown() })),
});

export type Accepted = z.infer<typeof acceptedSchema>;
export type MeasurementFile = z.infer<typeof measurementSchema>;
export type MeasurementRole = MeasurementFile['role'];
export type RunSummary = z.infer<typeof summarySchema>;
export type RunStatus = z.infer<typeof runStatusSchema>;
export type RunList = z.infer<typeof runListSchema>;
export type ProjectList = z.infer<typeof projectListSchema>;
export type ServerInfo = z.infer<typeof serverInfoSchema>;
export type CalculatorList = z.infer<typeof calculatorListSchema>;
