// Where a model comes in: dropped anywhere on the page, chosen from the disk, or named by its Speckle address.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Accepted, ServerInfo } from '../../src/model/server-api.js';
import { megabytes, post, requireUploadable, upload } from './api.js';
import { SURVEY_ENDINGS } from './measurements.js';
import { goTo } from './place.js';
import { Problem, submitting, useAttempt } from './requests.js';

const isSettingsFile = ({ name }: File): boolean => /\.ya?ml$/i.test(name);
const isSurvey = ({ name }: File): boolean => SURVEY_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));

function formOf(files: readonly File[], project: string, server: ServerInfo): FormData {
  requireUploadable(files, server);
  if (files.filter(isSettingsFile).length > 1) throw new Error('Give one settings file at most.');
  const form = new FormData();
  if (project) form.append('project', project);
  for (const file of files) form.append(isSettingsFile(file) ? 'settings' : isSurvey(file) ? 'survey' : 'file', file);
  return form;
}

/** Whether files are being held over the page. */
function useDrop(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, listening);
    return () => listening.abort();
  });
  return isOver;
}

interface NewCheckProps {
  readonly server: ServerInfo;
  /** When the page is a project's own. */
  readonly project?: string;
  /** Those that exist. */
  readonly projects?: readonly string[];
}

export function NewCheck({ server, project: fixed, projects = [] }: NewCheckProps): JSX.Element {
  const { isBusy, problem, attempt } = useAttempt();
  const [typed, setTyped] = useState('');
  const [url, setUrl] = useState('');
  const [push, setPush] = useState(false);
  const [sent, setSent] = useState(0);
  const project = fixed ?? typed.trim();
  const queue = (request: () => Promise<Accepted>): void => attempt(async () => goTo('run', (await request()).id));
  const takeFiles = (files: readonly File[]): void => {
    if (files.length > 0 && !isBusy) queue(() => upload(formOf(files, project, server), setSent));
  };
  const takeUrl = (): void =>
    queue(() => post('api/runs/speckle', { url: url.trim(), push, project: project || undefined }));
  const isOver = useDrop(takeFiles);
  const [speckleServer] = server.speckleServers;

  return (
    <section class="sheet">
      <h2>{fixed ? 'Check a new version' : 'Check a model'}</h2>
      {!fixed && (
        <label class="field">
          Project
          <input
            list="projects"
            value={typed}
            placeholder="The model's name"
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
          <small>A project keeps its settings, and each run is compared with the last.</small>
          <datalist id="projects">
            {projects.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </label>
      )}
      <label class={isOver ? 'drop over' : 'drop'}>
        <input
          type="file"
          class="visually-hidden"
          multiple
          accept={['.ifc', '.ifczip', '.json', '.yaml', '.yml', ...SURVEY_ENDINGS].join()}
          onChange={({ currentTarget }) => {
            takeFiles([...(currentTarget.files ?? [])]);
            currentTarget.value = '';
          }}
        />
        <strong>Drop an IFC file here, or choose one</strong>
        <span class="quiet">
          Up to {megabytes(server.uploadLimit)}. Several files are one building, and settings and a survey may come with
          them.
        </span>
        {isBusy && <progress value={sent} aria-label="Upload" />}
      </label>
      {speckleServer ? (
        <form class="speckle-address" onSubmit={submitting(takeUrl)}>
          <input
            type="url"
            required
            aria-label="Speckle URL"
            placeholder={`Or paste a Speckle URL: ${speckleServer}/projects/…/models/…`}
            value={url}
            onInput={({ currentTarget }) => setUrl(currentTarget.value)}
          />
          <label>
            <input type="checkbox" checked={push} onChange={() => setPush(!push)} /> Push the results
          </label>
          <button type="submit" class="primary" disabled={isBusy}>
            Check
          </button>
        </form>
      ) : (
        <p class="quiet">
          This server lists no Speckle server, so it takes no Speckle URL. To add one, start it with --speckle-server.
        </p>
      )}
      <Problem text={problem} />
    </section>
  );
}
