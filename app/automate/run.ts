// One run of the Automate function, from its first status to its last.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reportStatus, type StatusReport } from '../../connector/speckle/automate/report-status.js';
import type { AutomateRun } from '../../connector/speckle/automate/run-file.js';
import { viewPath } from '../../connector/speckle/client/address.js';
import { SpeckleServer } from '../../connector/speckle/client/server.js';
import { capitalised } from '../../src/model/capitalised.js';
import { flagsOf } from '../../src/model/flags.js';
import { InputError } from '../../src/model/input-error.js';
import { validateInput } from '../../src/model/input-validation.js';
import { settingsSchema } from '../../src/model/settings-schema.js';
import { hasVerdict, headline, isProvisional, overridingFinding } from '../../src/reports/digest.js';
import { flagHeadline } from '../../src/reports/flags.js';
import { counted } from '../../src/reports/format.js';
import { type Checked, checkIntoFolder } from '../check.js';
import { fileError, withoutFolder } from '../files.js';
import { withoutBlanks } from './input-schema.js';
import { objectResults } from './object-results.js';

type Progress = (stage: string) => void;

function verdictOf({ results, identities, pushed }: Checked, run: AutomateRun): StatusReport {
  const { elements, basis } = results;
  const provisional = elements.filter(isProvisional).length;
  const sentences = [
    headline(elements),
    overridingFinding(results)?.message,
    flagsOf(elements).length > 0 && `Tolerances: ${flagHeadline(results)}`,
    provisional > 0 && `${counted(provisional, 'verdict')} on assumed values.`,
    `${capitalised(basis.loading)}.`,
  ];
  const isSound = elements.some(hasVerdict) && elements.every(({ status }) => status !== 'fail');
  return {
    status: isSound ? 'SUCCEEDED' : 'FAILED',
    message: sentences.filter(Boolean).join(' '),
    contextView: pushed ? new URL(pushed.url).pathname : viewPath(run.projectId, run.versions),
    objectResults: objectResults(results, identities),
    blobIds: pushed?.report ? [pushed.report.blobId] : [],
  };
}

async function checkVersions(run: AutomateRun, onProgress: Progress): Promise<Checked> {
  const settings = validateInput(settingsSchema, {
    value: withoutBlanks(run.inputs ?? {}),
    place: () => "The function's inputs",
  });
  const out = await mkdtemp(join(tmpdir(), 'loadpath-automate-')).catch((error) =>
    Promise.reject(withoutFolder(fileError(error, tmpdir(), 'be used'), tmpdir())),
  );
  try {
    const url = `${run.origin}${viewPath(run.projectId, run.versions)}`;
    return await checkIntoFolder([url], { out, settings, token: run.token, push: true, onProgress });
  } catch (error) {
    // The folder goes with the container, so the offer of the results in it is withdrawn.
    throw error instanceof InputError && error.cause instanceof InputError
      ? new InputError(`The push failed. ${error.cause.message}`)
      : withoutFolder(error, out);
  } finally {
    await rm(out, { recursive: true, force: true });
  }
}

/** Gives the last status that was reported. It throws only when Speckle cannot be told, or after telling it of a bug. */
export async function runFunction(run: AutomateRun, onProgress: Progress): Promise<StatusReport> {
  const server = new SpeckleServer({ origin: run.origin, token: run.token });
  const report = async (status: StatusReport): Promise<StatusReport> => {
    await reportStatus(server, run, status);
    return status;
  };
  await report({ status: 'RUNNING', message: 'Checking the structure.' });
  try {
    return await report(verdictOf(await checkVersions(run, onProgress), run));
  } catch (error) {
    if (error instanceof InputError) return report({ status: 'EXCEPTION', message: error.message });
    await report({ status: 'EXCEPTION', message: "An internal error in Loadpath. The run's log has the details." });
    throw error;
  }
}
