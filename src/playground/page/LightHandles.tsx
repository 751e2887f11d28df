import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import {
  BALL_RADIUS,
  directionAt,
  directionOf,
  discPointOf,
  type LightPlan,
  planAim,
} from '../../model/lights';
import type { Point } from '../../model/parameters';
import {
  type CompInfo,
  type LayerInfo,
  numberOf,
  POSITION_AXES,
  sceneLight,
  vectorOf,
} from '../../model/project';
import { ARROWS } from '../../panel/components/arrows';
import type { FrameRequest } from '../api';
import type { Workspace } from './workspace';

/** The share of the picture that the aiming disc spans, which keeps every handle on it. */
const SPAN = 0.94;
/** Less than this, in pixels, is a click. */
const LEAST_DRAG = 3;
const KEY_STEP = 0.03;

interface Props {
  readonly workspace: Workspace;
  readonly comp: CompInfo;
  readonly lights: readonly LayerInfo[];
  readonly inHand: readonly LayerInfo[];
  readonly onMove: (moved: FrameRequest['moved']) => void;
}

interface Drag {
  readonly layer: number;
  /** Where the pointer went down, on the screen. */
  readonly start: Point;
  /** On the disc. Absent until the pointer has moved. */
  readonly place?: Point;
  readonly released?: boolean;
}

/** Straight behind, every direction on the disc is the same one, so a handle stops just short of it. */
function onDisc([x, y]: Point): Point {
  const excess = Math.max(1, Math.hypot(x, y) / 0.99);
  return [x / excess, y / excess];
}

/** The layer as the plan would leave it. */
function afterPlan(layer: LayerInfo, { edits }: LightPlan): LayerInfo {
  const written = edits.flatMap((edit) =>
    edit.op === 'setValue' && 'name' in edit.property
      ? [[edit.property.name, { value: edit.value }] as const]
      : [],
  );
  const after = { ...layer, properties: { ...layer.properties, ...Object.fromEntries(written) } };
  if (!layer.properties.position?.separated) return after;
  const value = POSITION_AXES.map((axis) => numberOf(after, axis) ?? 0);
  return { ...after, properties: { ...after.properties, position: { value } } };
}

function styleOf(layer: LayerInfo, [x, y]: Point): CSSProperties {
  const color = (vectorOf(layer, 'color') ?? [1, 1, 1]).map((channel) => Math.round(channel * 255));
  return {
    left: `${50 + 50 * SPAN * x}%`,
    top: `${50 + 50 * SPAN * y}%`,
    '--light': `rgb(${color.join(' ')})`,
  } as CSSProperties;
}

/**
 * Lights usually stand outside the frame or behind the camera, so each handle shows its light's direction
 * instead, as on the panel's aiming sphere: from the camera in the middle, from behind at the edge.
 */
export function LightHandles({ workspace, comp, lights, inHand, onMove }: Props): ReactNode {
  const [drag, setDrag] = useState<Drag>();
  const placeOf = (layer: LayerInfo): Point => discPointOf(directionOf({ comp, layer }));
  const planFor = (layer: LayerInfo, place: Point): LightPlan =>
    planAim([{ comp, layer }], directionOf({ comp, layer }), directionAt(place));

  function press(
    layer: LayerInfo,
    { button, currentTarget, pointerId, clientX, clientY }: PointerEvent,
  ): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    setDrag({ layer: layer.id, start: [clientX, clientY] });
  }

  function move(layer: LayerInfo, { currentTarget, clientX, clientY }: PointerEvent): void {
    if (drag?.layer !== layer.id || drag.released) return;
    const [across, down] = [clientX - drag.start[0], clientY - drag.start[1]];
    if (!drag.place && Math.hypot(across, down) < LEAST_DRAG) return;
    const { width, height } = (currentTarget.parentElement as HTMLElement).getBoundingClientRect();
    const [x, y] = placeOf(layer);
    const place = onDisc([x + (2 * across) / (SPAN * width), y + (2 * down) / (SPAN * height)]);
    const plan = planFor(layer, place);
    if (plan.skipped.length > 0) {
      setDrag(undefined);
      return void workspace.moveLights(plan);
    }
    setDrag({ ...drag, place });
    const { position, pointOfInterest } = sceneLight(comp, afterPlan(layer, plan));
    onMove({ layer: layer.id, position, pointOfInterest });
  }

  function cancel(): void {
    setDrag(undefined);
    onMove(undefined);
  }

  async function release(layer: LayerInfo): Promise<void> {
    if (drag?.layer !== layer.id || drag.released) return;
    setDrag({ ...drag, released: true });
    // Layers other than lights stay selected, so that the panel keeps showing their effect.
    const kept = comp.layers.filter((one) =>
      one.kind === 'light' ? one === layer && !one.locked : one.selected,
    );
    const plan = drag.place ? planFor(layer, drag.place) : { label: 'Select', edits: [], skipped: [] };
    const select = { op: 'select', comp: comp.id, layers: kept.map(({ id }) => id) } as const;
    await workspace.moveLights({ ...plan, edits: [...plan.edits, select] });
    cancel();
  }

  function nudge(layer: LayerInfo, event: KeyboardEvent): void {
    if (event.key === 'Escape') cancel();
    const direction = ARROWS[event.key];
    if (!direction || drag) return;
    event.preventDefault();
    const [x, y] = placeOf(layer);
    void workspace.moveLights(
      planFor(layer, onDisc([x + KEY_STEP * direction[0], y + KEY_STEP * direction[1]])),
    );
  }

  return (
    <div
      className="handles"
      data-dragging={!!drag?.place}
      style={{ '--span': SPAN, '--side': BALL_RADIUS } as CSSProperties}
    >
      <span className="ring side">side</span>
      <span className="ring behind">behind</span>
      {lights.map((layer) => (
        <button
          key={layer.id}
          className="handle"
          aria-label={`Move ${layer.name}`}
          aria-pressed={drag ? drag.layer === layer.id : inHand.includes(layer)}
          data-off={!layer.enabled}
          style={styleOf(layer, (drag?.layer === layer.id && drag.place) || placeOf(layer))}
          onPointerDown={(event) => press(layer, event)}
          onPointerMove={(event) => move(layer, event)}
          onPointerUp={() => void release(layer)}
          onPointerCancel={cancel}
          onKeyDown={(event) => nudge(layer, event)}
        >
          <span>{layer.name}</span>
        </button>
      ))}
    </div>
  );
}
