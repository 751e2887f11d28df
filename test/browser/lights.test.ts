import { expect, test } from 'vitest';
import { BALL_RADIUS } from '../../src/model/lights';
import { sceneLight } from '../../src/model/project';
import { HOSTILE_NAMES } from '../host/support';
import { driven, keyed, near } from '../lights/support';
import type { TestProject } from './harness';
import { enter, finished, notice, openLights, press } from './lights-support';

const [KEY, FILL, BACK] = ['Rig 1 Key', 'Rig 1 Fill', 'Rig 1 Back'];

async function addSpot(project: TestProject) {
  await project.edit({
    op: 'addLight',
    ref: 'spot',
    comp: (await project.comp()).id,
    name: 'Stage Key',
    lightType: 'spot',
  });
}

test('the table filters live, shows what each light reaches, and gives an effect its filter', async () => {
  const lights = await openLights({ seed: addSpot });
  const { page, row, shown } = lights;
  const filter = page.getByRole('searchbox');
  await expect.poll(shown).toEqual(['Stage Key', KEY, FILL, BACK]);
  expect(await row(KEY).textContent()).toContain('sphere_normal.png');
  expect(await row('Stage Key').textContent()).toContain('Nothing');
  await filter.fill('rig*, !*fill');
  expect(await shown()).toEqual([KEY, BACK]);
  await filter.fill('key');
  await page.getByLabel('Type').selectOption('Spot');
  expect(await shown()).toEqual(['Stage Key']);
  await page.getByLabel('Type').selectOption('All types');

  await press(page, 'Use filter');
  expect((await lights.layer('sphere_normal.png')).effects).toMatchObject([
    { render: 'custom', pattern: '*key*' },
  ]);
  expect(await row('Stage Key').textContent()).toContain('sphere_normal.png');
  expect(lights.undoLabels()).toEqual(['Set Light Pattern']);
  await filter.fill('');
  await press(page, 'Show this effect’s lights');
  expect(await shown()).toEqual(['Stage Key', KEY]);
});

test('on and off, solo and restore', async () => {
  const lights = await openLights();
  const lit = async () =>
    lights.host
      .sceneAt((await lights.comp()).id)!
      .lights.filter(({ enabled }) => enabled)
      .map(({ name }) => name);
  await press(lights.row(BACK), 'On');
  expect(await lit()).toEqual([KEY, FILL]);
  await press(lights.row(FILL), 'Solo');
  expect(await lit()).toEqual([FILL]);
  await press(lights.page, 'Restore');
  expect(await lit()).toEqual([KEY, FILL]);
  await lights.pick(KEY, FILL);
  await press(lights.inspector, 'Switch off');
  expect(await lit()).toEqual([]);
  expect(lights.undoLabels()).toEqual([
    'Switch Lights Off',
    'Solo Lights',
    'Restore Lights',
    'Switch Lights Off',
  ]);
});

test('stops, Kelvin, colour and cone, for one light and many', async () => {
  const lights = await openLights({ seed: addSpot });
  const { inspector, value } = lights;
  const fill = await value(FILL, 'intensity');
  await enter(lights.row(KEY), 'Stops', -1);
  expect(await value(KEY, 'intensity')).toBeCloseTo(50);
  await lights.pick(KEY, FILL, 'Stage Key');
  await enter(inspector, 'Add stops', 2);
  expect([await value(KEY, 'intensity'), await value(FILL, 'intensity')]).toEqual(near([200, 4 * fill]));
  await enter(inspector, 'Kelvin', 6500);
  expect(await value(FILL, 'color')).toEqual(near([1, 1, 1]));
  await inspector.getByRole('button', { name: 'Color' }).click();
  await lights.dialog.getByLabel('Hex').fill('#ff0033');
  await press(lights.dialog, 'OK');
  expect(await value(KEY, 'color')).toEqual(near([1, 0, 0.2]));
  await enter(inspector, 'Cone angle', 40);
  expect(await value('Stage Key', 'coneAngle')).toBe(40);
  expect(lights.undoLabels()).toEqual(
    ['Intensity', 'Intensity', 'Color', 'Color', 'Cone Angle'].map((name) => `Set Light ${name}`),
  );
});

test('locked and driven lights are skipped with the reason, and a keyed one keeps its keys', async () => {
  const lights = await openLights({
    seed: async (project) => {
      const [key, fill, back] = await Promise.all([KEY, FILL, BACK].map((name) => project.layer(name)));
      await project.edit(keyed(key.id, 'intensity', [1, 10], [2, 30]), driven(fill.id, 'intensity', '20'), {
        op: 'setLayer',
        layer: back.id,
        locked: true,
      });
    },
  });
  const keys = async () =>
    (await lights.bridge.readLayers([(await lights.layer(KEY)).id]))[0].properties.intensity!.keys!.map(
      ({ value }) => value,
    );
  const before = lights.host.snapshot();
  await lights.pick(FILL, BACK);
  await enter(lights.inspector, 'Intensity', 70);
  expect(await notice(lights.page)).toBe(
    `Nothing was changed. Skipped 2:"${FILL}" has an expression on Intensity."${BACK}" is locked.`,
  );
  expect([lights.host.snapshot(), lights.undoLabels()]).toEqual([before, []]);

  await press(lights.page, 'Select all');
  await enter(lights.inspector, 'Add stops', 1);
  expect(await keys()).toEqual([20, 10, 30]);
  await lights.inspector.getByLabel('Stops scale all keys').check();
  await enter(lights.inspector, 'Add stops', 1);
  expect(await keys()).toEqual([40, 20, 60]);
});

test('a drag on the sphere aims in one step, and Escape abandons it', async () => {
  const lights = await openLights();
  const { page } = lights;
  await lights.pick(KEY);
  const reach = Math.hypot(...(await lights.value(KEY, 'position')));
  const { x, y, width } = (await page.getByRole('slider', { name: 'Aim' }).boundingBox())!;
  const dragTo = async (across: number) => {
    await page.mouse.move(x + width / 3, y + width / 3);
    await page.mouse.down();
    await page.mouse.move(x + ((1 + across) * width) / 2, y + width / 2, { steps: 4 });
  };
  await dragTo(-0.5);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await dragTo(BALL_RADIUS);
  await page.mouse.up();
  await finished(page);
  const { position } = sceneLight(await lights.comp(), await lights.layer(KEY));
  expect(position).toEqual(near([80 + reach, 60, 0], 0));
  expect(lights.undoLabels()).toEqual(['Aim Lights']);
  await page.keyboard.press('ArrowUp');
  await finished(page);
  expect((await lights.value(KEY, 'position'))[1]).toBeLessThan(-5);
});

test('a key is set at the playhead, and reveal opens the comp without an undo step', async () => {
  const lights = await openLights();
  const { page, host } = lights;
  const shot = (await lights.comp()).id;
  host.setTime(shot, 2);
  await lights.pick(FILL);
  await lights.inspector.getByRole('button', { name: 'Set a key' }).click();
  await page.getByRole('menuitem', { name: 'Key intensity' }).click();
  await finished(page);
  const [{ properties }] = await lights.bridge.readLayers([(await lights.layer(FILL)).id]);
  expect([properties.intensity!.keys, properties.position!.keys]).toMatchObject([[{ time: 2 }], undefined]);
  expect(lights.undoLabels()).toEqual(['Set Light Keys']);

  host.open(host.addComp({ name: 'Other' }));
  host.clearHistory();
  await page.getByRole('radio', { name: 'Project' }).click();
  await press(lights.inspector, 'Reveal in timeline');
  const { id, layers } = await lights.comp();
  expect([id, layers.filter(({ selected }) => selected).map(({ name }) => name)]).toEqual([shot, [FILL]]);
  expect(lights.undoLabels()).toEqual([]);
});

test('a rename is previewed, with the effects that it would leave', async () => {
  const lights = await openLights();
  const { dialog } = lights;
  await lights.pick(KEY, FILL);
  await press(lights.inspector, 'Rename…');
  await dialog.getByLabel('Find').fill('rig 1 *');
  await dialog.getByLabel('Replace').fill('キー "*" ## 💡');
  expect(await dialog.getByRole('checkbox').isChecked()).toBe(true);
  await dialog.getByRole('checkbox').uncheck();
  await expect
    .poll(() => dialog.getByRole('listitem').first().textContent())
    .toBe(`${KEY}→キー "Key" 01 💡Stops lighting sphere_normal.png.`);
  expect(lights.undoLabels()).toEqual([]);
  await dialog.getByRole('checkbox').check();
  await press(dialog, 'Rename');
  expect(await lights.shown()).toEqual(['キー "Key" 01 💡', 'キー "Fill" 02 💡', BACK]);
  expect(await lights.row('キー "Fill" 02 💡').textContent()).toContain('sphere_normal.png');
  expect(lights.undoLabels()).toEqual(['Rename Lights']);
});

test("a light of the user's own joins the rig's effect with one click", async () => {
  const lights = await openLights({
    async seed(project) {
      const { id: comp } = await project.comp();
      await project.edit({ op: 'addLight', ref: 'own', comp, name: 'Lamp, left', lightType: 'point' });
    },
  });
  await lights.pick('Lamp, left');
  expect(await lights.inspector.textContent()).toContain('Reaches no effect');
  await press(lights.inspector, 'Add to layer 6');
  for (const name of ['Lamp, left', KEY, FILL, BACK])
    expect(await lights.row(name).textContent()).toContain('sphere_normal.png');
  expect(await lights.inspector.getByRole('button', { name: /^Add to/ }).count()).toBe(0);
  expect(lights.undoLabels()).toEqual(['Add Lights to Effect']);
});

test('a highlight is placed through a point control, which then goes', async () => {
  const lights = await openLights();
  const { inspector } = lights;
  const { id } = await lights.layer('sphere_normal.png');
  const pickPoint = (value: number[]) =>
    lights.edit({
      op: 'setValue',
      property: { layer: id, effect: 2, matchName: 'ADBE Point Control-0001' },
      value,
    });
  await lights.pick(KEY);
  await press(inspector, 'Place highlight');

  await pickPoint([1, 1]);
  const before = lights.host.snapshot();
  await press(inspector, 'Move light');
  expect(await notice(lights.page)).toContain('There is no surface at that point');
  expect(lights.host.snapshot()).toEqual(before);

  await pickPoint([100.5, 39.5]);
  await press(inspector, 'Move light');
  const unit = (vector: number[]) => vector.map((part) => part / Math.hypot(...vector));
  const [x, y, z] = sceneLight(await lights.comp(), await lights.layer(KEY)).position!;
  const [toLight, toEye] = [unit([x - 100.5, y - 39.5, z]), unit([-20.5, 20.5, (-160 * 50) / 36])];
  const side = 20.5 / 54;
  expect(unit(toLight.map((part, axis) => part + toEye[axis]))).toEqual(
    near([side, -side, -Math.sqrt(1 - 2 * side * side)], 2),
  );

  await press(inspector, 'Done');
  expect((await lights.layer('sphere_normal.png')).otherEffects).toEqual([]);
  expect(lights.undoLabels().filter((label) => label !== 'Test')).toEqual([
    'Add Highlight Point',
    'Place Highlight',
    'Remove Highlight Point',
  ]);
});

test("an environment light's source becomes the effect's panorama", async () => {
  const lights = await openLights({
    seed: async (project) => {
      const { host } = project;
      const comp = (await project.comp()).id;
      const sky = host.addLayer(
        comp,
        host.addFootage({ name: 'sky.hdr', file: '/sky.hdr', width: 64, height: 32 }),
      );
      const { layers } = await project.edit({
        op: 'addLight',
        ref: 'dome',
        comp,
        name: 'Dome',
        lightType: 'environment',
      });
      host.app.project.layerByID(layers.dome).lightSource = host.app.project.layerByID(sky);
    },
  });
  await lights.pick('Dome');
  await press(lights.inspector, 'Use as environment');
  const [effect] = await lights.bridge.readEffects([
    { layer: (await lights.layer('sphere_normal.png')).id, effect: 1 },
  ]);
  expect(effect).toMatchObject({
    pattern: 'Dome, Rig 1 *',
    layers: { 'environment.map': (await lights.layer('sky.hdr')).id },
    values: { 'environment.enable': true },
  });
  expect(lights.undoLabels()).toEqual(['Use Environment Light']);
});

test("the keyboard works the table, and the timeline's selection leads it", async () => {
  const lights = await openLights();
  const { page } = lights;
  lights.host.select((await lights.comp()).id, [(await lights.layer(FILL)).id]);
  await lights.refresh();
  await lights.inspector.getByRole('heading', { name: FILL }).waitFor();
  await page.getByRole('grid').press('Shift+ArrowDown');
  await page.keyboard.press('Space');
  await finished(page);
  expect((await lights.comp()).layers.filter(({ enabled }) => !enabled).map(({ name }) => name)).toEqual([
    FILL,
    BACK,
  ]);
});

test('any name is shown as text', async () => {
  const lights = await openLights({
    seed: async (project) => {
      const comp = (await project.comp()).id;
      await project.edit(
        ...HOSTILE_NAMES.map(
          (name) => ({ op: 'addLight', ref: name, comp, name, lightType: 'point', place: 'bottom' }) as const,
        ),
      );
    },
  });
  await expect.poll(lights.shown).toEqual([KEY, FILL, BACK, ...HOSTILE_NAMES]);
});
