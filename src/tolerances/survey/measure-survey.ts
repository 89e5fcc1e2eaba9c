import type { Finding } from '../../model/notes.js';
import { attemptRow, type Survey, type SurveyProblem, UNUSED_ROWS } from '../../model/survey.js';
import type { Measurement } from '../../model/tolerance.js';
import { unlimitedFindings } from '../unlimited-places.js';
import { finderOf } from './names.js';
import { measurePoints } from './points.js';
import { measureReading } from './readings.js';
import { findingsOf, whereIn } from './report.js';
import type { SurveySite } from './site.js';

function unfilledFindings({ name, unfilled, readings, points }: Survey): Finding[] {
  if (unfilled.length === 0) return [];
  const isBlank = readings.length + points.length === 0;
  const rows = unfilled.length <= 10 ? whereIn(name, unfilled) : `${name}, ${unfilled.length} rows`;
  const message = isBlank ? `${name}: no value is filled in.` : `${rows}: no value is filled in.`;
  const cure = 'Those items stay not measured until they are.';
  return [{ kind: isBlank ? UNUSED_ROWS : 'survey-rows-empty', message, cure, elements: [] }];
}

/** Every row of the survey ends in a measurement or in a finding. */
export function measureSurvey(survey: Survey, site: SurveySite): { measurements: Measurement[]; findings: Finding[] } {
  const { name } = survey;
  const find = finderOf(site);
  const problems: SurveyProblem[] = [];
  const read = survey.readings.flatMap((reading) => {
    const measurement = attemptRow(reading, problems, () => measureReading(reading, site, find));
    return measurement ? { ...measurement, origin: whereIn(name, [reading]) } : [];
  });
  const fromPoints = measurePoints(survey, site, find);
  return {
    measurements: [...read, ...fromPoints.measurements],
    findings: [
      ...findingsOf(UNUSED_ROWS, name, [...survey.problems, ...problems, ...fromPoints.problems]),
      ...findingsOf('survey-points-too-few', name, fromPoints.open),
      ...unlimitedFindings(name, fromPoints.unlimited),
      ...unfilledFindings(survey),
      ...(survey.doubts ?? []),
    ],
  };
}
