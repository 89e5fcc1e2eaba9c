import { z } from 'zod';
import type { SpeckleServer } from './server.js';
import { hasCode } from './speckle-error.js';

const version = z.object({
  id: z.string(),
  referencedObject: z.string().nullable(),
  sourceApplication: z.string().nullish(),
});
const named = z.object({ id: z.string(), name: z.string() });
const model = named.extend({ versions: z.object({ items: z.array(version) }) });

type Version = z.infer<typeof version>;

export interface Model {
  readonly id: string;
  readonly name: string;
  /** The newest few, newest first. */
  readonly versions: readonly Version[];
}

const VERSION = 'id referencedObject sourceApplication';
const MODEL = `id name versions(limit:10){items{${VERSION}}}`;

/** A server with one of its projects. */
export interface Project {
  readonly server: SpeckleServer;
  readonly projectId: string;
}

/** Asks for `fields` of the project. They may use each key of `variables`, as a string. */
export async function askProject<Shape>(
  { server, projectId }: Project,
  fields: string,
  variables: Readonly<Record<string, string | null>>,
  shape: z.ZodType<Shape>,
): Promise<Shape> {
  const declared = Object.entries(variables).map(([name, value]) => `,$${name}:String${value === null ? '' : '!'}`);
  const query = `query($p:String!${declared.join('')}){project(id:$p){${fields}}}`;
  return server.shaped(z.object({ project: shape }), await server.graphql(query, { p: projectId, ...variables }))
    .project;
}

export async function modelById(project: Project, id: string): Promise<Model> {
  const found = (await askProject(project, `model(id:$m){${MODEL}}`, { m: id }, z.object({ model }))).model;
  return { ...found, versions: found.versions.items };
}

export async function modelByName(project: Project, name: string): Promise<Model> {
  const shape = z.object({ modelByName: z.object({ id: z.string() }) });
  return modelById(project, (await askProject(project, 'modelByName(name:$name){id}', { name }, shape)).modelByName.id);
}

export async function modelIfAny(project: Project, name: string): Promise<Model | undefined> {
  try {
    return await modelByName(project, name);
  } catch (error) {
    if (hasCode(error, 'BRANCH_NOT_FOUND', 'MODEL_NOT_FOUND')) return undefined;
    throw error;
  }
}

/** The version's model, with that version alone. */
export async function modelAtVersion(project: Project, id: string): Promise<Model> {
  const shape = z.object({ version: version.extend({ model: named }) });
  const found = (await askProject(project, `version(id:$v){${VERSION} model{id name}}`, { v: id }, shape)).version;
  return { ...found.model, versions: [found] };
}

export async function listModels(project: Project): Promise<z.infer<typeof named>[]> {
  const shape = z.object({ models: z.object({ cursor: z.string().nullish(), items: z.array(named) }) });
  const fields = 'models(limit:100,cursor:$cursor){cursor items{id name}}';
  const found = new Map<string, z.infer<typeof named>>();
  let cursor: string | null = null;
  do {
    const { models }: z.infer<typeof shape> = await askProject(project, fields, { cursor }, shape);
    const before = found.size;
    for (const item of models.items) found.set(item.id, item);
    cursor = found.size > before ? (models.cursor ?? null) : null;
  } while (cursor !== null);
  return [...found.values()];
}
