import type { Page } from 'playwright-core';
import { median } from '../../src/model/detection/statistics';
import { setParameters } from '../../src/model/project';
import { addSample, OPENING_SAMPLE } from '../../src/playground/server';
import { buildJsx } from '../jsx/build';
import { withPlayground } from './open-playground';
import { buildSite } from './playground';

const WARM_UP_MOVES = 3;
const TIMED_MOVES = 15;
const SAMPLE_WIDTH = 960;

interface DragTime {
  /** The median, from the pointer's event to the new pixels being on the canvas. */
  readonly ms: number;
  /** 2 if the viewer chose half resolution for the drag, and so on. */
  readonly downsample: number;
}

interface Painted {
  readonly ms: number;
  readonly width: number;
}

/** Runs in the page: each pointer move makes a promise of the next picture. */
const STOPWATCH = `{
  let finish;
  addEventListener('pointermove', ({ timeStamp }) => {
    window.nextPicture = new Promise((resolve) => {
      finish = (width) => resolve({ ms: performance.now() - timeStamp, width });
    });
  }, true);
  const put = CanvasRenderingContext2D.prototype.putImageData;
  CanvasRenderingContext2D.prototype.putImageData = function (image, x, y) {
    put.call(this, image, x, y);
    finish?.(image.width);
  };
}`;

async function timeDrag(page: Page, url: string): Promise<DragTime> {
  await page.goto(url);
  await page.locator('canvas[aria-busy=false]').waitFor();
  const box = await page.getByRole('button', { name: /^Move .* Key$/ }).boundingBox();
  if (!box) throw new Error('The key light has no handle.');
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  const pictures: Painted[] = [];
  for (let move = 1; move <= WARM_UP_MOVES + TIMED_MOVES; move++) {
    await page.mouse.move(box.x + 20 + 8 * move, box.y);
    pictures.push(await page.evaluate<Painted>('window.nextPicture'));
  }
  await page.keyboard.press('Escape');
  await page.mouse.up();
  const timed = pictures.slice(WARM_UP_MOVES);
  return {
    ms: median(timed.map(({ ms }) => ms)),
    downsample: Math.round(SAMPLE_WIDTH / median(timed.map(({ width }) => width))),
  };
}

/** Drags the key light in Chromium, on the 960 × 540 comp that the playground opens on, and on it without shadows. */
export async function benchDrag(): Promise<{ shadows: DragTime; threeLights: DragTime }> {
  const [site, bundle] = await Promise.all([buildSite(), buildJsx()]);
  return withPlayground({ site, bundle, looks: '' }, async ({ session, browser, url }) => {
    const { layers } = await addSample(session, OPENING_SAMPLE);
    const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
    await page.addInitScript(STOPWATCH);
    const shadows = await timeDrag(page, url);
    const edits = setParameters({ layer: layers[0], effect: 1 }, { 'shadows.enable': false });
    await session.bridge.apply({ label: 'No Shadows', edits });
    return { shadows, threeLights: await timeDrag(page, url) };
  });
}
