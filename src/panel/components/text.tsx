import { type ComponentProps, type ReactNode, useState } from 'react';
import { IconButton } from './Button';
import { Icon } from './Icon';
import { type OnChange, usePending } from './usePending';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange' | 'value'> {
  readonly label: string;
  readonly value: string;
  readonly onChange: OnChange<string>;
}

/** Reports every keystroke. */
export function TextField({ label, onChange, ...rest }: TextFieldProps): ReactNode {
  return (
    <input
      className="nm-text"
      aria-label={label}
      spellCheck={false}
      autoComplete="off"
      onChange={({ target }) => onChange(target.value)}
      {...rest}
    />
  );
}

/** Reports once, on leaving, so that an edit is one undo step. Enter leaves it, and Escape abandons the edit. */
export function CommittedTextField({ value, onChange, ...rest }: TextFieldProps): ReactNode {
  const [settled, commit] = usePending(value, onChange);
  const [draft, setDraft] = useState<string>();
  const finish = (): void => {
    if (draft !== undefined && draft !== settled) commit(draft);
    setDraft(undefined);
  };
  return (
    <TextField
      value={draft ?? settled}
      onChange={setDraft}
      onBlur={finish}
      onKeyDown={({ key, nativeEvent, currentTarget }) => {
        // Enter also accepts a word in an input method.
        if (key === 'Enter' && !nativeEvent.isComposing) currentTarget.blur();
        if (key === 'Escape') setDraft(undefined);
      }}
      {...rest}
    />
  );
}

export function SearchField(props: TextFieldProps): ReactNode {
  const { label, value, onChange } = props;
  return (
    <span className="nm-search">
      <Icon name="search" />
      <TextField
        role="searchbox"
        placeholder={label}
        onKeyDown={({ key }) => key === 'Escape' && onChange('')}
        {...props}
      />
      {value !== '' && <IconButton icon="close" label="Clear" tabIndex={-1} onClick={() => onChange('')} />}
    </span>
  );
}
