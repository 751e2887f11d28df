import {
  type KeyboardEvent,
  type MouseEvent as ReactMouseEvent,
  type ReactNode,
  useRef,
  useState,
} from 'react';
import {
  BALL_RADIUS,
  canAim,
  directionAt,
  directionOf,
  discPointOf,
  type LightRow,
  turnBetween,
} from '../../model/lights';
import type { Point } from '../../model/parameters';
import { vectorOf } from '../../model/project';
import type { Vector3 } from '../../model/scene';
import { degrees } from '../../model/vector';
import { ARROWS, toHex, useDrag } from '../components';
import { litBall } from '../rigs/lit-ball';
import { Picture } from '../rigs/Picture';

/** More would hide the ball; the rest still turn. */
const MOST_HANDLES = 12;
const BALL_PIXELS = 96;
const KEY_STEP = 0.04;

interface Turn {
  readonly from: Vector3;
  readonly to: Vector3;
  /** Once it is on its way to the host. */
  readonly sent?: boolean;
}

function pointerOn(disc: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = disc.getBoundingClientRect();
  return [(2 * (clientX - left)) / width - 1, (2 * (clientY - top)) / height - 1];
}

function describe([x, y, z]: Vector3): string {
  const [round, up] = [Math.atan2(x, -z), Math.atan2(-y, Math.hypot(x, z))].map((angle) =>
    Math.round(degrees(angle)),
  );
  return `${Math.abs(round)}° ${round < 0 ? 'left' : 'right'}, ${Math.abs(up)}° ${up < 0 ? 'down' : 'up'}`;
}

interface AimSphereProps {
  readonly lights: readonly LightRow[];
  readonly onAim: (from: Vector3, to: Vector3) => Promise<unknown>;
}

/** Drag a light round the subject. The ball shows the result at once; the comp follows on release. */
export function AimSphere({ lights, onAim }: AimSphereProps): ReactNode {
  const disc = useRef<HTMLDivElement>(null);
  const [turn, setTurn] = useState<Turn>();
  const [held, setHeld] = useState<readonly LightRow[]>([]);
  const aimed = (turn ? held : lights).filter(({ layer }) => canAim(layer)).slice(0, MOST_HANDLES);
  const resting = aimed.map(directionOf);
  const directions = turn ? resting.map(turnBetween(turn.from, turn.to)) : resting;
  const colors = aimed.map(({ layer }) => vectorOf(layer, 'color') ?? ([1, 1, 1] as const));
  const ball = litBall(BALL_PIXELS, [
    { color: [1, 1, 1], intensity: 2 },
    ...directions.map((direction, at) => ({
      direction,
      color: colors[at],
      intensity: 120 / Math.sqrt(aimed.length),
    })),
  ]);

  const begin = (from: Vector3, to: Point): Turn => {
    setHeld(lights);
    return { from, to: directionAt(to) };
  };
  const send = ({ from, to }: Turn): void => {
    setTurn({ from, to, sent: true });
    void onAim(from, to).finally(() => setTurn(undefined));
  };
  const dragging = turn && !turn.sent ? turn : undefined;
  const startDrag = useDrag({
    onMove(event) {
      if (dragging && disc.current) setTurn({ ...dragging, to: directionAt(pointerOn(disc.current, event)) });
    },
    onRelease: () => dragging && send(dragging),
  });
  const onMouseDown = (event: ReactMouseEvent): void => {
    if (event.button !== 0 || turn || aimed.length === 0) return;
    startDrag();
    const [x, y] = pointerOn(event.currentTarget, event.nativeEvent);
    const gaps = resting.map(discPointOf).map((point) => Math.hypot(point[0] - x, point[1] - y));
    setTurn(begin(resting[gaps.indexOf(Math.min(...gaps))], [x, y]));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (event.key === 'Escape' && dragging) setTurn(undefined);
    if (!arrow || aimed.length === 0) return;
    event.preventDefault();
    if (turn?.sent) return;
    const [x, y] = discPointOf(turn?.to ?? resting[0]);
    setTurn(begin(turn?.from ?? resting[0], [x + arrow[0] * KEY_STEP, y + arrow[1] * KEY_STEP]));
  };

  return (
    <div className="nm-aim">
      <div
        ref={disc}
        className="nm-aim-disc"
        role="slider"
        aria-label="Aim"
        aria-valuetext={directions[0] && describe(directions[0])}
        aria-disabled={aimed.length === 0}
        title="Drag to aim. On the ball is in front of the subject; on the ring, behind it."
        tabIndex={aimed.length > 0 ? 0 : undefined}
        onMouseDown={onMouseDown}
        onKeyDown={onKeyDown}
        onKeyUp={({ key }) => dragging && ARROWS[key] && send(dragging)}
        onBlur={() => dragging && setTurn(undefined)}
      >
        <span className="nm-aim-ball" style={{ inset: `${50 * (1 - BALL_RADIUS)}%` }}>
          <Picture bitmap={ball} className="nm-aim-picture" />
        </span>
        {directions.map(discPointOf).map(([x, y], at) => (
          <span
            key={aimed[at].layer.id}
            className="nm-aim-handle"
            style={{ left: `${50 + 50 * x}%`, top: `${50 + 50 * y}%`, background: toHex(colors[at]) }}
          />
        ))}
      </div>
      <span className="nm-muted">{directions[0] ? describe(turn?.to ?? directions[0]) : 'No direction'}</span>
    </div>
  );
}
