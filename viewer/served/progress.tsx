import type { JSX } from 'preact';
import type { RunStatus } from '../../src/model/server-api.js';
import { STAGE_ACTIVITIES } from '../../src/reports/stage-names.js';
import { runPath, send } from './api.js';
import { Problem, useAttempt } from './requests.js';
import { sourcesOf } from './run-words.js';

/** Stage by stage, until the page has the results. */
export function Progress({ run }: { readonly run: RunStatus }): JSX.Element {
  const { isBusy, problem, attempt } = useAttempt();
  const isDone = run.status === 'done';
  const expected = Object.keys(STAGE_ACTIVITIES).filter((stage) => stage !== 'push' || run.push);
  const stages = [...new Set([...expected, ...run.stages])];
  const reached = isDone ? stages.length : stages.indexOf(run.stage ?? '');
  const activity = (stage: string): string => STAGE_ACTIVITIES[stage] ?? stage;
  const waiting = isDone ? 'Opening the results' : 'Waiting for its turn';
  return (
    <section class="sheet" aria-label="Progress">
      <h1>Checking {sourcesOf(run)}</h1>
      <p role="status" class="quiet">
        {run.stage && !isDone ? activity(run.stage) : waiting}…{run.progress && ` ${run.progress}.`}
        {run.attempts > 1 && ' It was interrupted, and has started again.'}
      </p>
      <ol class="stages">
        {stages.map((stage, index) => (
          <li key={stage} class={index < reached ? 'done' : undefined} aria-current={index === reached && 'step'}>
            {activity(stage)}
          </li>
        ))}
      </ol>
      <p class="quiet">The run goes on if you close this page.</p>
      <Problem text={problem} />
      <button
        type="button"
        disabled={isBusy || isDone}
        onClick={() => attempt(() => send('POST', `${runPath(run.id)}/cancel`))}
      >
        Cancel the run
      </button>
    </section>
  );
}
