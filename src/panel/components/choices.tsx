import type { ReactNode } from 'react';
import { moveFocus } from './focus';
import { Icon } from './Icon';
import { type OnChange, usePending } from './usePending';

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly onChange: OnChange<Value>;
  readonly disabled?: boolean;
}

export function Select<Value extends string | number>(props: ChoiceProps<Value>): ReactNode {
  const { label, options, disabled } = props;
  const [value, commit] = usePending(props.value, props.onChange);
  return (
    <span className="nm-select">
      <select
        aria-label={label}
        value={value}
        disabled={disabled}
        onChange={({ target }) => commit(options[target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      <Icon name="down" />
    </span>
  );
}

/** A few choices, all on show. */
export function Segmented<Value extends string | number>(props: ChoiceProps<Value>): ReactNode {
  const { label, value, options, disabled, onChange } = props;
  return (
    <div
      className="nm-segmented"
      role="radiogroup"
      aria-label={label}
      onKeyDown={(event) => moveFocus(event, 'button:enabled')?.click()}
    >
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          role="radio"
          aria-checked={option.value === value}
          tabIndex={option.value === value ? 0 : -1}
          disabled={disabled}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: OnChange<boolean>;
  /** The label is then for screen readers only. */
  readonly hideLabel?: boolean;
  readonly disabled?: boolean;
  readonly title?: string;
}

export function Checkbox({ label, hideLabel, disabled, title, ...props }: CheckboxProps): ReactNode {
  const [checked, commit] = usePending(props.checked, props.onChange);
  return (
    <label className="nm-checkbox" title={title} data-disabled={disabled}>
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => commit(target.checked)}
      />
      <Icon name="check" />
      {!hideLabel && <span>{label}</span>}
    </label>
  );
}
