import { expect, test } from 'vitest';
import { openPanel } from './harness';
import { openRelit } from './relit-panel';

test('a missing effect is explained on every tab, and an empty project says what to do', async () => {
  const { page } = await openPanel({ effect: 'missing' });
  await page.getByRole('tab', { name: 'Controls' }).click();
  await page.getByText('No comp is active').waitFor();
  expect(await page.getByRole('alert').innerText()).toMatch(/install/i);
  await page.getByRole('tab', { name: 'Looks' }).click();
  await page.getByRole('option', { name: 'Clay', exact: true }).dblclick();
  await page.getByText('Open a comp, or click in its timeline.').waitFor();
  expect(await page.getByRole('alert').first().innerText()).toMatch(/install/i);
});

test.each(['dark', 'light'] as const)(
  'at 280 px in the %s theme, every tab fits and every control has a name',
  async (theme) => {
    const s = await openRelit('Controls', { width: 280, height: 400, theme });
    const grey = await s.page.evaluate(() =>
      Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)![0]),
    );
    expect(grey < 128).toBe(theme === 'dark');
    for (const tab of await s.page.getByRole('tab').all()) {
      await tab.click();
      await s.page.locator('[role=tabpanel] > *').first().waitFor();
      const faults = await s.page
        .locator('button, input, select')
        .evaluateAll((controls) =>
          controls
            .filter(
              (control) =>
                control.getBoundingClientRect().right > innerWidth ||
                !(control.ariaLabel ?? control.textContent),
            )
            .map((control) => control.outerHTML),
        );
      expect(faults).toEqual([]);
    }
  },
);

test('the panel works without the JavaScript that came after Chromium 88, or any storage', async () => {
  const s = await openRelit('Looks');
  await s.page.addInitScript(() => {
    const typedArray = Object.getPrototypeOf(Uint8Array.prototype);
    const later = [
      [
        [Array.prototype, typedArray, String.prototype],
        'at findLast findLastIndex toSorted toReversed toSpliced with isWellFormed toWellFormed',
      ],
      [[Object, Map, Promise, Array], 'hasOwn groupBy withResolvers try fromAsync'],
      [[Set.prototype], 'union intersection difference isSubsetOf'],
      [[Iterator.prototype], 'map filter some every find flatMap reduce forEach toArray'],
      [[Uint8Array, Uint8Array.prototype], 'fromBase64 toBase64'],
      [[globalThis], 'structuredClone reportError'],
    ] as const;
    for (const [owners, names] of later)
      for (const owner of owners) for (const name of names.split(' ')) delete owner[name];
    Storage.prototype.getItem = Storage.prototype.setItem = () => {
      throw new Error('There is no storage.');
    };
  });
  await s.page.reload();
  await s.role('tab', 'Looks').click();
  await s.role('option', 'Golden Hour').dblclick();
  await s.expectNotice('Applied "Golden Hour"');
  await s.role('tab', 'Controls').click();
  await s.type('Diffuse Intensity', '2');
  await s.role('tab', 'Lights').click();
  await s.page
    .getByText(/^Rig 1 /)
    .first()
    .waitFor();
  expect(s.undoLabels()).toEqual(['Apply Look Golden Hour', 'Set Diffuse Intensity']);
});
