import { expect, test } from 'vitest';
import { serializeLook } from '../../src/model/looks';
import { addEffect, lookOf } from '../looks/support';
import { openRelit } from './relit-panel';

const GLOW = lookOf({ 'diffuse.intensity': 3, 'rim.enable': true }, { name: 'Glow' });

/** With the look Glow chosen and the options on show. */
async function openLooks({ look = GLOW, seed = undefined } = {}) {
  const s = await openRelit('Looks', {
    async seed(project, effect) {
      await project.storage.write(
        `${(await project.bridge.files.folders()).userData}/Looks/glow.json`,
        serializeLook(look),
      );
      await seed?.(project, effect);
    },
  });
  await s.role('option', 'Glow').click();
  await s.click('Options');
  return s;
}

const intensityOf = async (effect) => (await effect.values())['diffuse.intensity'];

test('a double click applies a built-in look with its map, as one undo step', async () => {
  const s = await openRelit('Looks');
  const before = s.host.snapshot();
  const thumbnails = s.page.getByRole('listbox').locator('img');
  await s.role('option', 'Gold').dblclick();
  await s.expectNotice('Applied "Gold" to 1 effect.');
  expect(await thumbnails.count()).toBeGreaterThanOrEqual(20);

  const { values, layers } = await s.effect.detail();
  const map = (await s.comp()).layers.find(({ id }) => id === layers['environment.map']);
  expect(values).toMatchObject({ 'specular.metalness': 1, 'environment.enable': true });
  expect(map).toMatchObject({ enabled: false, source: { file: expect.stringContaining('/Looks/maps/') } });
  expect(s.undoLabels()).toEqual(['Apply Look Gold']);
  await s.undo();
  expect(s.host.snapshot()).toEqual(before);
});

test("a material offers to disconnect the shot's passes, and a lighting look keeps them", async () => {
  const s = await openRelit('Looks', {
    async seed({ host }, { comp, edit, ref }) {
      const target = host.addLayer(comp, host.addFootage({ name: 'Pass', width: 640, height: 360 }));
      for (const key of ['material.albedoMap', 'specular.roughnessMap', 'depth.map'])
        await edit({ op: 'setLayerParameter', property: ref(key), target });
    },
  });
  const wired = async () => Object.keys((await s.effect.detail()).layers).sort();
  await s.role('option', 'Film Noir').dblclick();
  await s.expectNotice('Applied "Film Noir"');
  expect(await s.role('button', 'Disconnect').count()).toBe(0);

  await s.role('option', 'Gold').dblclick();
  await s.expectNotice('The shot’s Albedo Map and Roughness Map show through it.');
  expect(await wired()).toContain('material.albedoMap');
  await s.click('Disconnect');
  expect(await wired()).toEqual(['depth.map', 'environment.map']);
  expect(s.undoLabels().slice(1)).toEqual(['Apply Look Gold', 'Disconnect Passes']);
});

test('a look brings its rig only when asked, and a second time leaves no duplicates', async () => {
  const s = await openLooks({
    look: lookOf({}, { name: 'Glow', rig: { name: 'One', lights: [{ name: 'Key', type: 'point' }] } }),
  });
  const kinds = async () => (await s.comp()).layers.map(({ kind }) => kind);
  await s.role('checkbox', 'With its rig').uncheck();
  await s.click('Apply');
  await s.expectNotice('"Glow" changed nothing.');
  await s.role('checkbox', 'With its rig').check();
  await s.click('Apply');
  await s.click('Apply');
  expect(await kinds()).toEqual(['null', 'light', 'visual']);
  expect(s.undoLabels()).toHaveLength(2);
});

test('to the selection, skipping what it must with the reason', async () => {
  let second, locked, unselected;
  const s = await openLooks({
    async seed(project, { comp, layer }) {
      [second, locked, unselected] = [
        await addEffect(project, comp),
        await addEffect(project, comp, {}, '<i>Held</i>'),
        await addEffect(project, comp),
      ];
      const plain = project.host.addLayer(
        comp,
        project.host.addFootage({ name: 'Plate', width: 8, height: 8 }),
      );
      await project.edit({ op: 'setLayer', layer: locked.layer, locked: true });
      project.host.select(comp, [layer, second.layer, locked.layer, plain]);
    },
  });
  await s.role('combobox', 'Apply to').selectOption('selection');
  await s.click('Apply');
  for (const text of ['to 2 effects.', 'Plate has no Normality effect.', '<i>Held</i> is locked.'])
    await s.expectNotice(text);
  expect(await Promise.all([s.effect, second, locked, unselected].map(intensityOf))).toEqual([3, 3, 1, 1]);
  expect(s.undoLabels()).toHaveLength(1);
});

test('to many comps, as one undo step', async () => {
  const others = [];
  const s = await openLooks({
    async seed(project) {
      for (const name of ['夜 "A"', '夜 B', 'Day'])
        others.push(await addEffect(project, project.host.addComp({ name })));
      project.host.addComp({ name: '夜 without the effect' });
    },
  });
  await s.role('combobox', 'Apply to').selectOption('comps');
  await s.click('None');
  await s.role('searchbox', 'Find').fill('夜');
  await s.click('All');
  await s.click('OK');
  await s.click('Apply');
  await s.expectNotice('to 2 effects.');
  expect(await Promise.all([s.effect, ...others].map(intensityOf))).toEqual([1, 3, 3, 1]);
  expect(s.undoLabels()).toHaveLength(1);
});

test('by group and at a strength', async () => {
  const s = await openLooks();
  await s.type('Strength', '25');
  await s.click('Choose groups');
  await s.click('None');
  await s.role('checkbox', 'Diffuse').check();
  await s.click('OK');
  await s.click('Options');
  await s.role('button', 'Options: 25%, Diffuse').waitFor();
  await s.click('Apply');
  expect(await s.effect.values()).toMatchObject({ 'diffuse.intensity': 1.5, 'rim.enable': false });
  expect(s.undoLabels()).toHaveLength(1);
});

test('as a transition from the playhead', async () => {
  const s = await openLooks();
  s.host.setTime(s.effect.comp, 1);
  await s.role('checkbox', 'Transition').check();
  await s.type('Duration', '2');
  await s.click('Apply');
  expect(await s.effect.sample('diffuse.intensity', 1, 2, 3)).toEqual([1, expect.closeTo(2), 3]);
  expect(s.undoLabels()).toHaveLength(1);
});

test('keys and expressions go only if the user says so', async () => {
  const s = await openLooks({
    async seed(_, effect) {
      await effect.setKeys('diffuse.intensity', [0, 1], [1, 2]);
      await effect.setExpression('lights.exposure', 'time');
    },
  });
  const before = s.host.snapshot();
  await s.click('Apply');
  expect(await s.page.getByRole('dialog').getByRole('listitem').allInnerTexts()).toEqual([
    'Lights Exposure has an expression.',
    'Diffuse Intensity has keyframes.',
  ]);
  await s.page.keyboard.press('Escape');
  expect([s.host.snapshot(), s.undoLabels()]).toEqual([before, []]);

  await s.click('Apply');
  await s.page.keyboard.press('Enter');
  await s.expectNotice('Your animation is as it was.');
  expect((await s.effect.detail()).properties).toMatchObject({
    'diffuse.intensity': { keyCount: 2 },
    'lights.exposure': { expression: 'time' },
    'rim.enable': { value: 1 },
  });

  await s.click('Apply');
  await s.click('Replace');
  const { properties } = await s.effect.detail();
  expect([properties['diffuse.intensity'], properties['lights.exposure']]).toEqual([
    { value: 3 },
    { value: 1 },
  ]);
  expect(s.undoLabels()).toHaveLength(2);
});

test('a look that cannot be applied says why, and leaves the project as it was', async () => {
  const s = await openLooks({ look: { ...GLOW, maps: { 'matcap.map': { file: 'maps/gone.png' } } } });
  const before = s.host.snapshot();
  await s.click('Apply');
  await s.expectNotice('map is missing');
  s.host.select(s.effect.comp, []);
  await s.role('combobox', 'Apply to').selectOption('selection');
  await s.click('Apply');
  await s.expectNotice('Select a layer that has the Normality effect.');
  s.host.select(s.effect.comp, [s.effect.layer]);
  expect([s.host.snapshot(), s.undoLabels()]).toEqual([before, []]);
});

test('the keyboard alone reaches, chooses and applies a look', async () => {
  const s = await openRelit('Controls');
  const { keyboard } = s.page;
  await keyboard.press('ArrowLeft');
  await s.role('searchbox', 'Search looks').waitFor();
  const grid = s.role('listbox', 'Looks');
  while (!(await grid.evaluate((element) => element === document.activeElement))) await keyboard.press('Tab');
  for (const key of ['Home', 'ArrowDown', 'ArrowRight']) await keyboard.press(key);

  const boxes = await grid
    .getByRole('option')
    .evaluateAll((cards) => cards.map((card) => ({ name: card.ariaLabel, top: card.offsetTop })));
  const { name } = boxes.filter(({ top }) => top > boxes[0].top)[1];
  await keyboard.press('Enter');
  await s.expectNotice(`Applied "${name}"`);
});
