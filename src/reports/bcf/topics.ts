// What issues.bcf says: a topic for each failing element, each tolerance flag and each finding.

import { capitalised } from '../../model/capitalised.js';
import type { Check } from '../../model/check.js';
import { colourBand, FAR_OVER } from '../../model/colours.js';
import type { Finding } from '../../model/notes.js';
import { plainSentence } from '../../model/plain-sentence.js';
import type { ElementResult, Results } from '../../model/results.js';
import { describeWaiver, failureWaivers, isAccepted } from '../../model/waivers.js';
import { governingCheck, worstFirst } from '../digest.js';
import { checkTitle, marksOf } from '../facts.js';
import { counted, formatQuantity, formatUtilization, inWords } from '../format.js';
import { flagTopics } from './flag-topics.js';
import { introduced, shortName, type Topic } from './topic.js';
import { findingGuids, guidOf } from './topic-ids.js';

function checkLine(check: Check): string {
  const figures = `${formatQuantity(check.demand, check)} against ${formatQuantity(check.capacity, check)}`;
  const source = [check.clause, check.combination, check.location].filter(Boolean).join('; ');
  return `${checkTitle(check.id)}: ${formatUtilization(check.utilization, check)}, ${figures} (${source}).`;
}

function failureTopic(element: ElementResult): Topic {
  const { id, checks, provisional } = element;
  const waivers = failureWaivers(element);
  const failing = checks.filter(({ status }) => status === 'fail');
  const accepted = isAccepted(element);
  const band = colourBand(element);
  const governing = governingCheck(element);
  const how = `${inWords(governing?.id ?? '')}, ${formatUtilization(element.utilization, governing)}`;
  return {
    guid: guidOf('failure', id),
    type: 'Failure',
    status: accepted ? 'Accepted' : 'Open',
    priority: band === FAR_OVER ? 'High' : 'Normal',
    title: `${accepted ? 'Accepted by waiver: ' : ''}${shortName(element)} fails: ${how}`,
    labels: [element.kind, ...failing.map((check) => check.id), ...marksOf(element)],
    lines: [
      plainSentence(element),
      introduced(element),
      ...failing.map(checkLine),
      ...(provisional.length > 0 ? [`Provisional: ${provisional.join('; ')}.`] : []),
      ...waivers.map((waiver) => `Waiver: ${describeWaiver(waiver)}`),
    ],
    elements: [id],
    colour: band.colour,
    waivers,
  };
}

const findingTopic = ({ kind, message, cure, elements }: Finding, guid: string): Topic => ({
  guid,
  type: 'Finding',
  status: 'Open',
  priority: kind === 'fails-as-built' ? 'High' : 'Normal',
  title: capitalised(inWords(kind)) + (elements.length > 0 ? `: ${counted(elements.length, 'element')}` : ''),
  labels: [kind],
  lines: cure ? [message, cure] : [message],
  elements,
});

export function topicsOf(results: Results): Topic[] {
  const elements = worstFirst(results.elements);
  const guids = findingGuids(results);
  return [
    ...elements.filter(({ status }) => status === 'fail').map(failureTopic),
    ...flagTopics(results),
    ...results.findings.map((finding, i) => findingTopic(finding, guids[i])),
  ];
}
