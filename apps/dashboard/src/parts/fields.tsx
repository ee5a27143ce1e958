import { useId, useState, type ReactNode } from 'react';
import { useVoice } from '../shell/language';
import { DayInput } from './day-input';

interface FieldProps {
  label: string;
  value: string | undefined;
  onChange: (value: string) => void;
  hint?: string;
  type?: 'text' | 'date' | 'search';
  /** By value, its name. */
  options?: Record<string, string>;
  suggestions?: readonly string[];
  size?: 'narrow' | 'wide' | 'full';
}

export function Field({
  label,
  value = '',
  onChange,
  hint,
  type = 'text',
  options,
  suggestions,
  size,
}: FieldProps): ReactNode {
  const id = useId();
  const common = { id, value, 'aria-describedby': hint && `${id}-hint` };
  return (
    <div className={`field ${size ?? ''}`}>
      <label htmlFor={id}>{label}</label>
      {options ? (
        <select {...common} onChange={({ target }) => onChange(target.value)}>
          {!Object.hasOwn(options, value) && <option value={value}>{value || '–'}</option>}
          {Object.entries(options).map(([key, name]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
      ) : type === 'date' ? (
        <DayInput {...common} onChange={onChange} />
      ) : (
        <input
          {...common}
          type={type}
          autoComplete="off"
          list={suggestions && `${id}-list`}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

/** Gives the `value` and `onChange` of a field for one text of a form. */
export function binder<Form extends object>(
  form: Form,
  change: (form: Form) => void,
): (key: keyof Form) => Pick<FieldProps, 'value' | 'onChange'> {
  return (key) => ({ value: form[key] as string | undefined, onChange: (value) => change({ ...form, [key]: value }) });
}

interface RowsProps<Row> {
  name: string;
  add: string;
  rows: readonly Row[];
  blank: Row;
  onChange: (rows: Row[]) => void;
  children: (row: Row, change: (row: Row) => void) => ReactNode;
}

/** A group of fields that can be repeated. */
export function Rows<Row>({ name, add, rows, blank, onChange, children }: RowsProps<Row>): ReactNode {
  const voice = useVoice();
  return (
    <>
      {rows.map((row, index) => (
        <div key={index} className="fields row" role="group" aria-label={`${name} ${index + 1}`}>
          {children(row, (changed) => onChange(rows.with(index, changed)))}
          <button type="button" className="plain remove" onClick={() => onChange(rows.toSpliced(index, 1))}>
            {voice.say('Remove', 'Entfernen')}
          </button>
        </div>
      ))}
      <p>
        <button type="button" onClick={() => onChange([...rows, blank])}>
          {add}
        </button>
      </p>
    </>
  );
}

/** A file can be dropped anywhere on it, because the input covers it. */
export function FileDrop({
  label,
  hint,
  accept,
  multiple,
  onFiles,
}: {
  label: string;
  hint: string;
  accept?: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}): ReactNode {
  const [names, setNames] = useState('');
  const take = (files: File[]): void => {
    setNames(files.map(({ name }) => name).join(', '));
    onFiles(files);
  };
  return (
    <label className="drop">
      <strong>{label}</strong>
      <span className="quiet">{names || hint}</span>
      <input
        type="file"
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => take([...(target.files ?? [])])}
      />
    </label>
  );
}

export const same = (values: readonly string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value]));
