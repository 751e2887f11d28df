import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { Reporter } from '../../src/cli/reporter';
import { renderSequence } from '../../src/cli/sequence';

function record(isTTY: boolean) {
  const [out, err] = [[], []] as string[][];
  const reporter = new Reporter(
    false,
    { write: (text) => out.push(text) },
    { write: (text) => err.push(text), isTTY },
  );
  return { reporter, out, err };
}

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

describe('renderSequence', () => {
  it('keeps three frames under way, and no more', async () => {
    let [running, most] = [0, 0];
    const renderFrame = async () => {
      most = Math.max(most, ++running);
      await setImmediate();
      running--;
    };
    expect(await renderSequence(upTo(9), renderFrame, record(false).reporter)).toEqual({
      rendered: 9,
      failed: [],
    });
    expect(most).toBe(3);
  });

  it('lists the frames that failed in order, whichever failed first', async () => {
    const renderFrame = async (frame: number) => {
      if (frame === 1) await setImmediate();
      throw new Error('Bad.');
    };
    expect((await renderSequence([1, 2, 10], renderFrame, record(false).reporter)).failed).toEqual([
      1, 2, 10,
    ]);
  });

  it('gives up on a job in which every frame fails', async () => {
    const { failed } = await renderSequence(
      upTo(500),
      () => Promise.reject(new Error('Full.')),
      record(false).reporter,
    );
    expect(failed.length).toBeGreaterThanOrEqual(10);
    expect(failed.length).toBeLessThan(13);
  });
});

describe('progress', () => {
  it('is a bar on a terminal, redrawn under a warning', () => {
    const { reporter, out, err } = record(true);
    reporter.progress(1, 4, 7, 30);
    reporter.warn('two\nlines \x1b[2J');
    const bar = `${'█'.repeat(6)}${'░'.repeat(18)} 25%  1/4  1 min 30 s left`;
    expect(err.join('')).toBe(`\r\x1b[K${bar}\r\x1b[Kwarning: two lines  [2J\n${bar}`);
    expect(out).toEqual([]);
  });

  it('is a line a frame in a log', () => {
    const { reporter, out } = record(false);
    reporter.progress(1, 4, 7, 30);
    expect(out).toEqual(['Progress: 25% (frame 7, 1 of 4)\n']);
  });
});
