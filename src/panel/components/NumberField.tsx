import {
  type KeyboardEvent,
  type MouseEvent as ReactMouseEvent,
  type ReactNode,
  useRef,
  useState,
} from 'react';
import { formatNumber, parseNumber } from './number-text';
import { useDrag } from './useDrag';
import { type OnChange, usePending } from './usePending';

interface NumberFieldProps {
  readonly label: string;
  /** Undefined shows a dash, for a selection whose values differ. */
  readonly value: number | undefined;
  /** Called once for an edit: at the end of a drag, on Enter or on leaving. */
  readonly onChange: OnChange<number>;
  readonly min?: number;
  readonly max?: number;
  /** For an arrow key or a pixel of dragging. Shift makes it 10 times as much, and Ctrl or Cmd a tenth. */
  readonly step?: number;
  /** Decimals shown; by default those of `step`. */
  readonly digits?: number;
  readonly unit?: string;
  readonly disabled?: boolean;
}

/** A press that moves less is a click. */
const DRAG_PIXELS = 3;

function pace({ shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): number {
  if (shiftKey) return 10;
  return ctrlKey || metaKey ? 0.1 : 1;
}

/**
 * After Effects' blue number: drag to scrub, click to type. It gives up the focus after an edit, since a focused
 * field would take the Ctrl+Z that is meant for After Effects.
 */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { label, min = -Infinity, max = Infinity, step = 1, unit, disabled } = props;
  const digits = props.digits ?? Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  const [value, commit] = usePending(props.value, (next) => next === undefined || props.onChange(next));
  const [typed, setTyped] = useState<string>();
  const [scrubbed, setScrubbed] = useState<number>();
  const input = useRef<HTMLInputElement>(null);
  const drag = useRef<{ x: number; value: number; moved: boolean }>(undefined);

  const clamp = (number: number): number => Math.min(Math.max(number, min), max);
  const round = (number: number): number => Number(number.toFixed(digits + 2));
  const change = (next: number | undefined): void => {
    setTyped(undefined);
    setScrubbed(undefined);
    drag.current = undefined;
    if (next !== undefined && clamp(next) !== value) commit(clamp(next));
  };
  const typedValue = typed === undefined ? undefined : parseNumber(typed);

  const onMove = (event: MouseEvent): void => {
    const from = drag.current;
    if (!from || (!from.moved && Math.abs(event.clientX - from.x) < DRAG_PIXELS)) return;
    const next = clamp(from.value + Math.round(event.clientX - from.x) * step * pace(event));
    drag.current = { x: from.x + Math.round(event.clientX - from.x), value: next, moved: true };
    setScrubbed(round(next));
  };
  const onRelease = (): void => {
    if (!drag.current) return;
    const { moved, value: reached } = drag.current;
    drag.current = undefined;
    if (moved) {
      change(round(reached));
      input.current?.blur();
    } else input.current?.select();
  };
  const startDrag = useDrag({ onMove, onRelease });
  const onMouseDown = (event: ReactMouseEvent): void => {
    if (event.button !== 0 || disabled || typed !== undefined) return;
    event.preventDefault();
    input.current?.focus();
    drag.current = { x: event.clientX, value: value ?? clamp(0), moved: false };
    startDrag();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const by = (event.key === 'ArrowUp' ? step : -step) * pace(event);
      change(round((typedValue ?? value ?? 0) + by));
    } else if (event.key === 'Enter' && typed !== undefined) {
      // The focus stays for another try, and in a dialog so that a second Enter confirms it.
      if (typedValue === undefined || input.current?.closest('dialog')) change(typedValue);
      else input.current?.blur();
    } else if (event.key === 'Escape' && (typed !== undefined || drag.current)) change(undefined);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const shown = scrubbed ?? value;
  const text = typed ?? (shown === undefined ? '–' : formatNumber(shown, digits));
  return (
    <span className="nm-number" data-disabled={disabled}>
      <input
        ref={input}
        role="spinbutton"
        aria-label={label}
        aria-valuenow={shown}
        aria-valuemin={props.min}
        aria-valuemax={props.max}
        aria-invalid={typed !== undefined && typedValue === undefined}
        data-typing={typed !== undefined}
        disabled={disabled}
        spellCheck={false}
        style={{ width: `calc(${Math.min(Math.max(text.length, 1), 14)}ch + 6px)` }}
        value={text}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={() => change(typedValue)}
        onKeyDown={onKeyDown}
        onMouseDown={onMouseDown}
      />
      {unit && <span aria-hidden>{unit}</span>}
    </span>
  );
}
