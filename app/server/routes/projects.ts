import { type ProjectList, projectListSchema, runListSchema } from '../../../src/model/server-api.js';
import { settingsSchema } from '../../../src/model/settings-schema.js';
import { decodeInput } from '../../../src/model/text-encoding.js';
import { bodyBytes } from '../bodies.js';
import { HttpError } from '../http-error.js';
import { runSettings, settingsFormSchema, settingsOfProject } from '../run-settings.js';
import { keepProjectSettings, projectFolder, projectName, readProjectName } from '../store/projects.js';
import { exists, namesIn, orRecordError, RecordError } from '../store/records.js';
import { listRuns } from '../store/run-status.js';
import { runIdsIn, unqueue } from '../store/runs.js';
import { sendSettingsFile, YAML } from './downloads.js';
import { anyObject, type Call, json, type Route } from './route.js';

async function listProjects({ data }: Call): Promise<ProjectList> {
  const list: ProjectList = { projects: [], unreadable: [] };
  for (const key of await namesIn(data.path('projects'))) {
    const folder = data.path('projects', key);
    const stored = await orRecordError(readProjectName(folder, `the project in projects/${key}`));
    const { runs, unreadable } = await listRuns(data, await runIdsIn(folder));
    list.unreadable.push(...(stored instanceof RecordError ? [stored.message] : []), ...unreadable);
    const name = typeof stored === 'string' ? stored : runs.at(0)?.project;
    if (name !== undefined) list.projects.push({ name, runs: runs.length, lastRun: runs.at(0) ?? null });
  }
  const used = ({ lastRun }: ProjectList['projects'][number]): string => lastRun?.createdAt ?? '';
  list.projects.sort((a, b) => used(b).localeCompare(used(a)) || a.name.localeCompare(b.name));
  return list;
}

async function existing({ data, params }: Call): Promise<{ name: string; folder: string }> {
  const name = projectName(params.project);
  const folder = projectFolder(data, name);
  if (!(await exists(folder))) throw new HttpError(404, `There is no project "${name}".`);
  return { name, folder };
}

async function remove(call: Call): Promise<void> {
  const { folder } = await existing(call);
  const ids = await runIdsIn(folder);
  await call.data.discard(folder);
  await Promise.all(ids.map((id) => unqueue(call.data, id)));
}

async function putSettings({ request, data, params }: Call): Promise<unknown> {
  const name = projectName(params.project);
  const { text, value } = runSettings(decodeInput(await bodyBytes(request)));
  await keepProjectSettings(data, name, text);
  return value;
}

export const PROJECT_ROUTES: readonly Route[] = [
  {
    method: 'get',
    path: '/api/projects',
    summary: 'The projects, the last used first',
    answer: json(projectListSchema),
    handle: listProjects,
  },
  {
    method: 'get',
    path: '/api/projects/{project}/runs',
    summary: "A project's runs, the newest first",
    answer: json(runListSchema),
    handle: async (call) => listRuns(call.data, await runIdsIn((await existing(call)).folder)),
  },
  {
    method: 'delete',
    path: '/api/projects/{project}',
    summary: 'Delete a project with its settings and all its runs',
    status: 204,
    handle: remove,
  },
  {
    method: 'get',
    path: '/api/projects/{project}/settings',
    summary: "A project's settings",
    answer: json(settingsSchema),
    handle: async (call) => (await settingsOfProject(call.data, (await existing(call)).name)).value,
  },
  {
    method: 'get',
    path: '/api/projects/{project}/settings.yaml',
    summary: "A project's settings, as a file with its comments",
    answer: YAML,
    handle: async (call) => {
      const { name } = await existing(call);
      sendSettingsFile(call.response, name, (await settingsOfProject(call.data, name)).text);
    },
  },
  {
    method: 'put',
    path: '/api/projects/{project}/settings',
    summary: "Replace a project's settings, and make the project if need be",
    body: { ...json(settingsSchema), ...YAML },
    answer: json(settingsSchema),
    handle: putSettings,
  },
  {
    method: 'get',
    path: '/api/settings/schema',
    summary: "The settings' JSON Schema, with each default and unit",
    answer: json(anyObject('JSON Schema 2020-12')),
    handle: settingsFormSchema,
  },
];
