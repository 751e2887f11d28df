import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { IconButton } from './Button';
import { moveFocus } from './focus';
import type { IconName } from './Icon';

interface MenuItem {
  readonly label: string;
  readonly onSelect: () => void;
  readonly disabled?: boolean;
  /** Draws a line above it. */
  readonly separated?: boolean;
}

interface MenuProps {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly icon?: IconName;
}

const MARGIN = 4;

/** A button that opens a list of commands. */
export function Menu({ label, items, icon = 'more' }: MenuProps): ReactNode {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!list.current || !button.current) return;
    const { top, right, bottom } = button.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = list.current;
    const fitsBelow = bottom + offsetHeight + MARGIN <= window.innerHeight;
    style.left = `${Math.max(right - offsetWidth, MARGIN)}px`;
    style.top = `${fitsBelow ? bottom : Math.max(top - offsetHeight, MARGIN)}px`;
    (list.current.querySelector<HTMLElement>('button:enabled') ?? list.current).focus();
  }, [open]);
  const close = (): void => {
    button.current?.focus();
    setOpen(false);
  };
  return (
    <span
      className="nm-menu-anchor"
      onBlur={({ currentTarget, relatedTarget }) =>
        setOpen((was) => was && currentTarget.contains(relatedTarget))
      }
    >
      <IconButton
        ref={button}
        icon={icon}
        label={label}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && (
        <div
          ref={list}
          className="nm-menu"
          role="menu"
          aria-label={label}
          tabIndex={-1}
          onKeyDown={(event) => {
            event.stopPropagation();
            moveFocus(event, 'button:enabled');
            if (event.key !== 'Escape') return;
            event.preventDefault();
            close();
          }}
        >
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              role="menuitem"
              tabIndex={-1}
              disabled={item.disabled}
              data-separated={item.separated}
              onClick={() => {
                close();
                item.onSelect();
              }}
            >
              {item.label}
            </button>
          ))}
        </div>
      )}
    </span>
  );
}
