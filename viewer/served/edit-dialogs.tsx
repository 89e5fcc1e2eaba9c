// Dialogs that each make one change to the draft.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { capitalised } from '../../src/model/capitalised.js';
import { isRecord, valueAt } from '../../src/model/records.js';
import type { ElementResult } from '../../src/model/results.js';
import type { SettingEntry } from '../../src/model/settings-table.js';
import type { WaiverEntry } from '../../src/model/waiver-settings.js';
import type { Signature } from '../../src/model/waivers.js';
import { nameOf } from '../../src/reports/identity.js';
import { Field, Fields } from '../forms/fields.js';
import { filledIn, type Shape, type Values } from '../forms/shape.js';
import { Dialog } from './dialog.js';
import { draft, replaceEntry } from './draft.js';
import { entriesOf, withSetting } from './settings-edits.js';

/** Of the settings. */
interface WithSchema {
  readonly schema: Shape;
}

export function SettingDialog({ schema, entry }: WithSchema & { readonly entry: SettingEntry }): JSX.Element {
  const { key, setting } = entry;
  const shape = key.split('.').reduce((parent, name) => parent.properties?.[name] ?? {}, schema);
  const [value, setValue] = useState(valueAt(draft.value, key) ?? shape.default);
  const confirm = (): void => {
    draft.value = withSetting(draft.value, key, value);
  };
  return (
    <Dialog title="Confirm or change a value" actions={{ 'Use this value': confirm }}>
      <div class="fields">
        <Field shape={shape} label={capitalised(setting.what)} required value={value} onChange={setValue} />
      </div>
      <p class="quiet">A value in the settings counts as confirmed, and makes no verdict provisional.</p>
    </Dialog>
  );
}

/** `start` is an entry of the draft, or the beginning of a new one. */
export function OverrideDialog({ schema, start }: WithSchema & { readonly start: Values }): JSX.Element {
  const { where = {}, set = {} } = schema.properties?.overrides?.items?.properties ?? {};
  const [values, setValues] = useState(start);
  const shape: Shape = {
    properties: {
      set: { ...set, title: 'What holds' },
      where: {
        ...where,
        title: 'For the elements with',
        description: 'Each field that is filled in must match. * stands for any text.',
      },
    },
  };
  const save = (): void => {
    const [chosen, choices] = [filledIn(values.where), filledIn(values.set)];
    if (!isRecord(choices)) throw new Error('Fill in at least one field under "What holds".');
    if (!isRecord(chosen)) throw new Error('Say which elements it is for. To choose all, give the name *.');
    replaceEntry('overrides', start, { where: chosen, set: choices });
  };
  return (
    <Dialog title="Override what was inferred" actions={{ 'Use this override': save }}>
      <Fields shape={shape} values={values} onChange={setValues} />
    </Dialog>
  );
}

let lastReviewer: unknown;

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A failing check, or a tolerance flag. */
export interface Waivable {
  readonly element: ElementResult;
  readonly noun: 'failure' | 'flag';
  /** As a waiver names it. */
  readonly check: string;
  /** What it is, and how bad. */
  readonly description: string;
  readonly entry: (signed: Signature) => WaiverEntry;
}

export const draftedWaiver = (element: string, check: string): Values | undefined =>
  entriesOf(draft.value, 'waivers').findLast((entry) => entry.element === element && entry.check === check);

export function WaiverDialog({ schema, subject }: WithSchema & { readonly subject: Waivable }): JSX.Element {
  const { element, noun, check, description, entry } = subject;
  const { by = {}, reason = {} } = schema.properties?.waivers?.items?.properties ?? {};
  const shape: Shape = { properties: { by: { ...by, title: 'Your name' }, reason }, required: ['by', 'reason'] };
  const [values, setValues] = useState<Values>({ by: lastReviewer });
  const accept = (): void => {
    const signed = { by: String(values.by).trim(), reason: String(values.reason).trim(), date: today() };
    if (!signed.by || !signed.reason) throw new Error('Give both a name and a reason.');
    lastReviewer = signed.by;
    replaceEntry('waivers', draftedWaiver(element.id, check), entry(signed));
  };
  return (
    <Dialog title={`Accept a ${noun} as reviewed`} actions={{ Accept: accept }}>
      <p>
        <strong>{nameOf(element)}</strong>: {description}
      </p>
      <Fields shape={shape} values={values} onChange={setValues} />
      <p class="quiet">
        It {noun === 'flag' ? 'is still flagged' : 'still fails'} and keeps its colour. Every output shows the waiver,
        which lapses if the element changes or gets worse.
      </p>
    </Dialog>
  );
}
