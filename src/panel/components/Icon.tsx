import type { ReactNode } from 'react';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const EYE = 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8z';
const DIAMOND = 'M8 4l4 4-4 4-4-4z';

/** On a grid of 16: a path to stroke, then one to fill. */
const ICONS = {
  add: ['M8 3v10M3 8h10'],
  ambient: [`${circle(8, 8, 5.5)}M4 9.5h8M5.5 6.5h5`],
  check: ['M3 8.5l3.2 3.2L13 4.5'],
  close: ['M4 4l8 8M12 4l-8 8'],
  comp: ['M2.5 3.5h11v9h-11zM5 3.5v9M11 3.5v9'],
  down: ['M4.5 6.5L8 10l3.5-3.5'],
  edit: ['M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zM9.5 4l2.5 2.5'],
  environment: [`${circle(8, 8, 5.5)}M2.5 8h11M8 2.5c-3 3-3 8 0 11c3-3 3-8 0-11`],
  expression: ['M3.5 6h9M3.5 10h9'],
  eye: [EYE, circle(8, 8, 2)],
  eyeOff: [`${EYE}M3 13L13 3`],
  filter: ['M2.5 3.5h11l-4.2 5v4l-2.6 1v-5z'],
  key: [DIAMOND],
  keyOn: [DIAMOND, DIAMOND],
  link: ['M6.5 9.5l3-3M7 4.5l1-1a2.8 2.8 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A2.8 2.8 0 0 1 3.5 8l1-1'],
  lock: ['M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5'],
  more: ['', circle(3.5, 8, 1.2) + circle(8, 8, 1.2) + circle(12.5, 8, 1.2)],
  next: ['', 'M6 4.5L11 8l-5 3.5z'],
  parallel: ['M2.5 5.5l5 5M5.5 2.5l8 8M2.5 10.5l3 3M13.5 7.5v3h-3M7.5 7.5v3h-3'],
  point: [
    'M8 1.5v2M8 12.5v2M1.5 8h2M12.5 8h2M3.4 3.4l1.4 1.4M11.2 11.2l1.4 1.4M3.4 12.6l1.4-1.4M11.2 4.8l1.4-1.4',
    circle(8, 8, 2.5),
  ],
  previous: ['', 'M10 4.5L5 8l5 3.5z'],
  refresh: ['M13 8a5 5 0 1 1-1.6-3.7L13 6M13 2.5V6H9.5'],
  reset: ['M3.5 8.5a4.5 4.5 0 1 0 1.4-3.3L3.5 6.5M3.5 3.5v3h3'],
  right: ['M6.5 4.5L10 8l-3.5 3.5'],
  search: [`${circle(7, 7, 4)}M10 10l3.5 3.5`],
  solo: [circle(8, 8, 3.5)],
  soloOn: [circle(8, 8, 3.5), circle(8, 8, 3.5)],
  sphere: [`${circle(8, 8, 6)}M4.5 7.5a3.5 3.5 0 0 1 3-3`],
  spot: ['M6.5 2.5h3l4 9c-2 2.7-9 2.7-11 0zM2.5 11.5c2-2 9-2 11 0'],
  stopwatch: [`${circle(8, 9, 4.5)}M8 9V6.5M6.5 2.5h3M8 2.5v2M11.5 5.5l1-1`],
  target: [`${circle(8, 8, 4)}M8 1.5v4M8 10.5v4M1.5 8h4M10.5 8h4`],
  warning: ['M8 2l6.5 11.5h-13zM8 6.5v3', circle(8, 11.5, 0.75)],
} satisfies Record<string, readonly [stroke: string, fill?: string]>;

export type IconName = keyof typeof ICONS;

/** Decorative, unless it has a label. */
export function Icon({ name, label }: { readonly name: IconName; readonly label?: string }): ReactNode {
  const [stroke, fill] = ICONS[name];
  return (
    <svg className="nm-icon" viewBox="0 0 16 16" role={label && 'img'} aria-hidden={!label}>
      {label && <title>{label}</title>}
      {stroke && <path d={stroke} fill="none" stroke="currentColor" />}
      {fill && <path d={fill} fill="currentColor" />}
    </svg>
  );
}
