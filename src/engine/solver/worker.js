import { parentPort } from 'node:worker_threads';
import { factorShare } from './thread.js';

parentPort.once('message', ({ job, thread }) => {
  const panels = factorShare(job, thread);
  const blocks = new Set(Array.from(panels.values(), (panel) => panel.buffer));
  parentPort.postMessage(panels, [...blocks]);
});
parentPort.postMessage('ready');
