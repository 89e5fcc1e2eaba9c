// A form's fields, made from a JSON Schema, so that a new setting or calculator needs no work here.
import { isRecord } from '../../src/model/records.js';
import './forms.css';
import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { Control, type ControlProps } from './controls.js';
import {
  alternativeName,
  alternativeOf,
  helpAndUnit,
  labelOf,
  type Shape,
  shapeOfAlternative,
  type Values,
  withValue,
} from './shape.js';

interface FieldsProps {
  /** Of an object. */
  readonly shape: Shape;
  readonly values: Values;
  readonly onChange: (values: Values) => void;
}

export function Fields({ shape, values, onChange }: FieldsProps): JSX.Element {
  const fields = Object.entries(shape.properties ?? {}).filter(([, field]) => field.const === undefined);
  return (
    <div class="fields">
      {fields.map(([key, field]) => (
        <Field
          key={key}
          shape={field}
          label={labelOf(key, field)}
          required={shape.required?.includes(key) ?? false}
          value={values[key]}
          onChange={(value) => onChange(withValue(values, key, value))}
        />
      ))}
    </div>
  );
}

export function Field(props: ControlProps): JSX.Element {
  const id = useId();
  if (props.shape.type === 'object') return <Group {...props} />;
  const { help, unit } = helpAndUnit(props.shape);
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <div class="field-value">
        <Value {...props} id={id} />
        {unit && <span class="quiet">{unit}</span>}
      </div>
      {help && <small>{help}</small>}
    </div>
  );
}

function Value(props: ControlProps): JSX.Element {
  if (props.shape.anyOf) return <Alternatives {...props} alternatives={props.shape.anyOf} />;
  if (props.shape.type === 'object') return <Group {...props} />;
  return props.shape.type === 'array' ? <List {...props} /> : <Control {...props} />;
}

/** An optional group that has required fields of its own is switched on and off as a whole. */
function Group({ shape, label, required, value, onChange }: ControlProps): JSX.Element {
  const isSwitched = !required && (shape.required?.length ?? 0) > 0;
  const isOpen = !isSwitched || value !== undefined;
  const toggle = (
    <label>
      <input type="checkbox" checked={isOpen} onChange={() => onChange(isOpen ? undefined : {})} /> {label}
    </label>
  );
  return (
    <fieldset class="field-group">
      <legend>{isSwitched ? toggle : label}</legend>
      {shape.description && <small>{shape.description}</small>}
      {isOpen && <Fields shape={shape} values={isRecord(value) ? value : {}} onChange={onChange} />}
    </fieldset>
  );
}

function Alternatives(props: ControlProps & { readonly alternatives: readonly Shape[] }): JSX.Element {
  const { alternatives, value, onChange, label } = props;
  const [chosen, setChosen] = useState(0);
  const held = alternativeOf(alternatives, value);
  const index = held < 0 ? chosen : held;
  const choose = (next: number): void => {
    const converted = alternatives[next].type === 'array' ? [value] : [value].flat()[0];
    setChosen(next);
    onChange(value !== undefined && alternativeOf(alternatives, converted) === next ? converted : undefined);
  };
  return (
    <>
      <Value {...props} shape={shapeOfAlternative(props.shape, alternatives[index])} />
      <select
        class="field-alternative"
        aria-label={`${label}: given as`}
        value={index}
        onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
      >
        {alternatives.map((alternative, place) => (
          <option key={place} value={place}>
            {alternativeName(alternative)}
          </option>
        ))}
      </select>
    </>
  );
}

function List({ shape, value, onChange, label, required, id }: ControlProps): JSX.Element {
  const { items: itemShape = {}, minItems = 0, maxItems = Number.POSITIVE_INFINITY } = shape;
  const given: readonly unknown[] = Array.isArray(value) ? value : [];
  const items = Array.from({ length: Math.max(given.length, minItems) }, (_, index) => given[index]);
  const isStarted = required || given.some((item) => item !== undefined);
  return (
    <div class="field-list">
      {items.map((item, index) => (
        <div key={index} class="field-value">
          <Value
            shape={itemShape}
            id={index === 0 ? id : undefined}
            label={`${label} ${index + 1}`}
            required={isStarted && index < minItems}
            value={item}
            onChange={(changed) => onChange(items.with(index, changed))}
          />
          {items.length > minItems && (
            <button
              type="button"
              aria-label={`Remove ${label} ${index + 1}`}
              onClick={() => onChange(items.toSpliced(index, 1))}
            >
              ×
            </button>
          )}
        </div>
      ))}
      {items.length < maxItems && (
        <button
          type="button"
          aria-label={`Add to ${label}`}
          onClick={() => onChange([...items, itemShape.type === 'object' ? {} : undefined])}
        >
          Add
        </button>
      )}
    </div>
  );
}
