import { buffer } from 'node:stream/consumers';
import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { decodeImageFile, encodeExr, encodePng } from '../../src/engine';
import { BALL_RADIUS } from '../../src/model/lights';
import { type Edit, sceneLight, setParameters } from '../../src/model/project';
import { BUILT_IN_RIGS, createRig } from '../../src/model/rigs';
import { addSampleComps } from '../../src/playground/server';
import { linearOf, paint } from '../engine/support';
import { openPlayground, spherePass, type TestProject, viewerPixels } from './harness';

/** spherePass's. */
const [WIDTH, HEIGHT, RADIUS] = [160, 120, 54];

/** A white sphere under one parallel light from the camera, so that a pixel's value is N·L. */
async function addSphere(project: TestProject, values = {}, name = 'Sphere') {
  const { comp, layers } = await project.addPasses(name);
  const [layer] = layers;
  await project.edit(
    { op: 'addEffect', ref: 'fx', layer, matchName: 'Normality Relight' },
    ...setParameters({ layer, effect: 'fx' }, values),
    { op: 'addLight', ref: 'sun', comp, name: 'Sun', lightType: 'parallel' },
    { op: 'setValue', property: { layer: 'sun', name: 'position' }, value: [80, 60, -500] },
    { op: 'setValue', property: { layer: 'sun', name: 'pointOfInterest' }, value: [80, 60, 0] },
  );
  return { comp, layer, sun: (await project.layer('Sun')).id };
}

async function redAt(page: Page, x: number, y: number) {
  return (await viewerPixels(page))[4 * (y * WIDTH + x)] / 255;
}

async function expectRed(page: Page, x: number, y: number, expected: number) {
  await expect.poll(async () => Math.abs((await redAt(page, x, y)) - expected)).toBeLessThan(0.02);
}

/** Takes the Sun's handle from the middle to the inner ring on the left: light from exactly that side. */
async function dragSunLeft(page: Page) {
  const picture = (await page.locator('canvas').boundingBox())!;
  await page.getByRole('button', { name: 'Move Sun' }).hover();
  await page.mouse.down();
  await page.mouse.move(
    picture.x + picture.width * (0.5 - 0.47 * BALL_RADIUS),
    picture.y + picture.height / 2,
    { steps: 3 },
  );
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const row = (page: Page, name: string) => page.getByRole('row', { name, exact: true });

function drop(target: Locator, files: Record<string, Uint8Array>) {
  const encoded = Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]);
  return target.evaluate((element, list) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of list) {
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name),
      );
    }
    element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, encoded);
}

test('opens on the lit sample shot, and says what it is', async () => {
  const s = await openPlayground({ seed: addSampleComps });
  const pixels = await viewerPixels(s.page);
  const colorAt = (x: number, y: number) => [...pixels.subarray(4 * (y * 960 + x), 4 * (y * 960 + x) + 3)];
  const [ball, cube] = [colorAt(150, 280), colorAt(270, 405)];
  expect(ball[2]).toBeGreaterThan(Math.max(150, 1.3 * ball[0]));
  expect(cube[0]).toBeGreaterThan(Math.max(150, 1.5 * cube[2]));
  expect(await s.page.getByRole('banner').innerText()).toContain('stands in for After Effects');
  expect(await s.page.getByRole('navigation').getByRole('button').count()).toBe(4);
  expect(await button(s.page, 'Undo').isDisabled()).toBe(true);
  await s.panel.getByRole('button', { name: 'Swap rig' }).waitFor();
});

test('the viewer follows an edit in the panel, and Undo and Redo', async () => {
  const { page, panel } = await openPlayground({ seed: addSphere });
  await expectRed(page, 80, 60, 1);
  await panel.getByRole('tab', { name: 'Lights' }).click();
  await panel.getByRole('row', { name: /Sun/ }).getByRole('button').first().click();
  await expectRed(page, 80, 60, 0);
  // The focus is still in the panel.
  await page.keyboard.press('Control+z');
  await expectRed(page, 80, 60, 1);
  await button(page, 'Redo').click();
  await expectRed(page, 80, 60, 0);
});

test('Undo straight after a typed number goes to the project, not to the field', async () => {
  const { page, panel } = await openPlayground({ seed: addSphere });
  await panel.getByRole('tab', { name: 'Lights' }).click();
  await panel.getByRole('row', { name: /Sun/ }).getByRole('spinbutton', { name: 'Stops' }).fill('-20');
  await page.keyboard.press('Enter');
  await expectRed(page, 80, 60, 0);
  await page.keyboard.press('Control+z');
  await expectRed(page, 80, 60, 1);
});

test('a drag relights the picture as it goes, and is one undo step', async () => {
  const s = await openPlayground({ seed: addSphere });
  await expectRed(s.page, 80, 60, 1);
  await dragSunLeft(s.page);
  await expectRed(s.page, 40, 60, 39.5 / RADIUS);
  await expectRed(s.page, 100, 60, 0);
  expect(s.undoLabels()).toEqual([]);

  await s.page.mouse.up();
  await expect.poll(() => s.undoLabels()).toEqual(['Aim Lights']);
  const { position } = sceneLight(await s.comp(), await s.layer('Sun'));
  expect(Math.hypot(position![0] + 420, position![1] - 60, position![2])).toBeLessThan(10);
  await expectRed(s.page, 40, 60, 39.5 / RADIUS);
  expect((await s.layer('sphere_normal.png')).selected).toBe(true);
});

test('Escape abandons a drag, arrow keys move a light, and a locked one says why it stays', async () => {
  const s = await openPlayground({ seed: addSphere });
  await dragSunLeft(s.page);
  await expectRed(s.page, 100, 60, 0);
  await s.page.keyboard.press('Escape');
  await s.page.mouse.up();
  await expectRed(s.page, 80, 60, 1);
  expect(s.undoLabels()).toEqual([]);

  await s.page.keyboard.press('ArrowUp');
  await expect.poll(async () => (await s.layer('Sun')).properties.position!.value[1]).toBeLessThan(40);

  await button(s.page, 'Lock Sun').click();
  await s.page.locator('[aria-label="Lock Sun"][aria-pressed=true]').waitFor();
  await dragSunLeft(s.page);
  await s.page.mouse.up();
  expect(await s.page.getByRole('alert').innerText()).toContain('"Sun" is locked');
  expect(s.undoLabels()).toEqual(['Aim Lights', 'Lock Switch']);
});

test('a click puts the highlight where it lands', async () => {
  const values = { 'diffuse.enable': false, 'specular.enable': true, 'specular.intensity': 0.9 };
  const s = await openPlayground({ seed: (project) => addSphere(project, values) });
  await viewerPixels(s.page);
  const { width, height } = (await s.page.locator('canvas').boundingBox())!;
  const click = (x: number, y: number) =>
    s.page.locator('canvas').click({ position: { x: (x * width) / WIDTH, y: (y * height) / HEIGHT } });
  await click(100.5, 45.5);
  const miss = async () => {
    const reds = (await viewerPixels(s.page)).filter((_, at) => at % 4 === 0);
    const brightest = reds.indexOf(Math.max(...reds));
    return Math.hypot((brightest % WIDTH) - 100, Math.floor(brightest / WIDTH) - 45);
  };
  await expect.poll(miss).toBeLessThan(2);
  await click(3, 3);
  expect(await s.page.getByRole('alert').innerText()).toContain('no surface at that point');
  expect(s.undoLabels()).toEqual(['Place Highlight']);
});

test('the time slider and Play move through an animation, comp by comp', async () => {
  const s = await openPlayground({
    async seed(project) {
      await addSphere(project, { 'diffuse.intensity': 0.4 }, 'Still');
      const { sun } = await addSphere(project, {}, 'Fade');
      const keys = [
        { time: 0, value: 100 },
        { time: 8, value: 0 },
      ];
      await project.edit({ op: 'setKeys', property: { layer: sun, name: 'intensity' }, keys } satisfies Edit);
    },
  });
  await s.page.getByRole('slider', { name: 'Time' }).fill('48');
  await expectRed(s.page, 80, 60, 0.75);
  expect(await s.page.locator('time').innerText()).toBe('00:02:00');
  await button(s.page, 'Play').click();
  await expect.poll(async () => (await s.comp()).time).not.toBe(2);
  await button(s.page, 'Still').click();
  await expectRed(s.page, 80, 60, 0.4);
  expect([(await s.comp()).time, s.undoLabels()]).toEqual([0, []]);
});

test('the layer list selects, renames to any text, hides and deletes', async () => {
  const s = await openPlayground({ seed: addSphere });
  const { page } = s;
  const selected = async () => (await s.comp()).layers.map((layer) => layer.selected);
  await row(page, 'Sun').click();
  await expect.poll(selected).toEqual([true, false]);
  await row(page, 'sphere_normal.png').click({ modifiers: ['Shift'] });
  await expect.poll(selected).toEqual([true, true]);

  const name = '<img src=x> "\\ 灯 💡';
  await row(page, 'Sun').press('Enter');
  await page.getByLabel('Layer name').fill(name);
  await page.keyboard.press('Enter');
  await button(page, `Show ${name}`).click();
  await expectRed(page, 80, 60, 0);
  await row(page, name).press('Space');
  await expect.poll(selected).toEqual([true, false]);
  await page.locator('tr[aria-selected=false]').waitFor();
  await row(page, name).press('Delete');
  await expect.poll(() => s.undoLabels()).toEqual(['Rename Layer', 'Video Switch', 'Delete Layers']);
});

test('saves the frame as an sRGB PNG and a linear EXR', async () => {
  const { page } = await openPlayground({
    seed: (project) => addSphere(project, { 'diffuse.intensity': 0.5 }),
  });
  for (const [format, expected] of [
    ['PNG', 0.5],
    ['EXR', linearOf(0.5)],
  ] as const) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, `Save ${format}`).click(),
    ]);
    expect(download.suggestedFilename()).toBe(`Sphere.${format.toLowerCase()}`);
    const [image] = await (
      await decodeImageFile(await buffer(await download.createReadStream()), format)
    ).read([{}]);
    expect(image.data[4 * (60 * WIDTH + 80)]).toBeCloseTo(expected, 2);
    expect([image.width, image.height, image.data[3]]).toEqual([WIDTH, HEIGHT, 0]);
  }
});

test('a dropped pass is detected and lit as its plain twin is', async () => {
  const s = await openPlayground({
    async seed(project) {
      const { layers } = await project.addPasses('Plain');
      await createRig(project.bridge, { layers, rig: BUILT_IN_RIGS['three-point'] });
    },
  });
  const plain = await viewerPixels(s.page);
  const { data } = spherePass();
  const signedGreenDown = paint(WIDTH, HEIGHT, (x, y) => {
    const [r, g, b, a] = data.subarray(4 * (y * WIDTH + x));
    return [a * (2 * r - 1), a * (1 - 2 * g), a * (2 * b - 1), a];
  });
  // Over the panel too, where the browser would otherwise open the file in its place.
  await s.panel.getByRole('tab', { name: 'Rigs' }).waitFor();
  await drop(s.panel.locator('body'), { 'my shot.exr': await encodeExr(signedGreenDown) });
  await s.page.getByRole('complementary', { name: 'Detection' }).waitFor();
  await s.page.getByRole('img', { name: 'my shot' }).waitFor();
  const dropped = await viewerPixels(s.page);
  expect(dropped.reduce((most, value, at) => Math.max(most, Math.abs(value - plain[at])), 0)).toBeLessThan(3);
});

test('where the data cannot decide, the candidates are previewed and one can be chosen', async () => {
  const s = await openPlayground();
  const [chooser] = await Promise.all([
    s.page.waitForEvent('filechooser'),
    button(s.page, 'Open your passes…').click(),
  ]);
  // Ripples are the same pass whether they are bumps or dents.
  const ripples = paint(WIDTH, HEIGHT, (x, y) => {
    const [across, up] = [0.5 * Math.sin(x / 6), 0.5 * Math.sin(y / 6)];
    return [across / 2 + 0.5, up / 2 + 0.5, Math.sqrt(1 - across ** 2 - up ** 2) / 2 + 0.5, 1];
  });
  await chooser.setFiles({
    name: 'ripples.png',
    mimeType: 'image/png',
    buffer: await encodePng(ripples, 16),
  });
  const candidates = s.page.locator('.candidate');
  await candidates.nth(1).waitFor();
  const previews = await candidates
    .locator('img')
    .evaluateAll((all: HTMLImageElement[]) => all.map(({ src }) => src));
  expect(new Set(previews).size).toBe(previews.length);

  await candidates.nth(1).click();
  const [preview] = await (
    await decodeImageFile(Buffer.from(previews[1].split(',')[1], 'base64'), '')
  ).read([{}]);
  const difference = async () =>
    (await viewerPixels(s.page)).reduce(
      (most, value, at) => Math.max(most, Math.abs(value / 255 - preview.data[at])),
      0,
    );
  await expect.poll(difference).toBeLessThan(0.02);
  expect(s.undoLabels().slice(-2)).toEqual(['Create Rig', 'Set Passes']);
});

test('a dropped map joins the open comp, hidden, and a dropped shot can be undone', async () => {
  const s = await openPlayground({ seed: addSphere });
  const image = await encodePng(spherePass());
  await drop(s.page.locator('canvas'), { 'studio_hdri.png': image });
  await row(s.page, 'studio_hdri.png').waitFor();
  expect(await s.layer('studio_hdri.png')).toMatchObject({ enabled: false, index: 3, width: WIDTH });

  const before = s.host.snapshot();
  await drop(s.page.locator('canvas'), { 'ball.png': image });
  await s.page.getByRole('img', { name: 'ball' }).waitFor();
  for (const step of ['Create Rig', 'Import Passes']) await s.page.getByTitle(`Undo ${step}`).click();
  await button(s.page, 'ball').waitFor({ state: 'detached' });
  expect(s.host.snapshot()).toEqual(before);
  await button(s.page, 'Sphere').click();
  await expectRed(s.page, 80, 60, 1);
});

test('a broken file is named and changes nothing, and a bad pass gets a warning', async () => {
  const s = await openPlayground({ seed: addSphere });
  const before = s.host.snapshot();
  const whole = await encodeExr(spherePass());
  await drop(s.page.locator('canvas'), { 'good.exr': whole, 'cut.exr': whole.subarray(0, 900) });
  expect(await s.page.getByRole('alert').innerText()).toMatch(/^cut\.exr: /);
  expect(s.host.snapshot()).toEqual(before);

  await drop(s.page.locator('canvas'), { 'normal.png': await encodePng(paint(64, 64, () => [0, 0, 0, 1])) });
  expect(await s.page.locator('.shot .warning').first().innerText()).toMatch(/blank/);
});
