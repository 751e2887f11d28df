import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createBridge } from '../../src/bridge';
import { hostStatus } from '../../src/bridge/status';
import { EFFECT } from '../../src/model/parameters';
import { MemoryFiles } from '../../src/playground/host';
import { openShot } from '../host/shot';
import { openProject } from '../host/support';

const PLAN = { label: 'Nothing', edits: [] };
const DONE = '{"ok":true,"result":null}';

function bridgeWith(answer: () => Promise<string>) {
  const evalScript = vi.fn(answer);
  const watchTheme = () => () => undefined;
  return {
    evalScript,
    bridge: createBridge({ kind: 'cep', files: new MemoryFiles(), evalScript, watchTheme, timeoutMs: 1000 }),
  };
}

afterEach(() => vi.useRealTimers());

describe('a call', () => {
  it.each(['', 'EvalScript error.', 'undefined', 'null', '{"ok":tr', '{"name":"error"}'])(
    'that is answered %j has an unknown outcome, and is not sent again',
    async (reply) => {
      const { bridge, evalScript } = bridgeWith(async () => reply);
      await expect(bridge.apply(PLAN)).rejects.toMatchObject({
        code: 'unknown',
        message: expect.stringContaining('may or may not'),
      });
      expect(evalScript).toHaveBeenCalledTimes(1);
    },
  );

  it('gives a result or an error fit to show, whatever it is answered', async () => {
    const fields = {
      ok: fc.oneof(fc.boolean(), fc.jsonValue()),
      result: fc.jsonValue(),
      message: fc.jsonValue(),
    };
    const whole = fc.record(fields, { requiredKeys: [] }).map((reply) => JSON.stringify(reply));
    const property = fc.asyncProperty(fc.oneof(whole, fc.json(), fc.string()), async (reply) => {
      await bridgeWith(async () => reply)
        .bridge.sampleProperties([])
        .then(
          (result) => expect(JSON.parse(reply)).toMatchObject({ ok: true, ...(result && { result }) }),
          ({ name, message }) => {
            expect(name).toBe('HostError');
            if (!message.includes('no proper answer')) expect(JSON.parse(reply).message).toBe(message);
          },
        );
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('waits for the one before it, which times out without a retry', async () => {
    vi.useFakeTimers();
    const { bridge, evalScript } = bridgeWith(async () => DONE);
    evalScript.mockReturnValueOnce(new Promise(() => undefined));
    const outcomes = Promise.allSettled([bridge.apply(PLAN), bridge.sampleProperties([])]);
    await vi.advanceTimersByTimeAsync(999);
    expect(evalScript).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(1);
    expect(await outcomes).toMatchObject([{ reason: { code: 'unknown' } }, { value: null }]);
    expect(evalScript.mock.calls.map(([script]) => /call\("(\w+)/.exec(script)[1])).toEqual([
      'apply',
      'sampleProperties',
    ]);
  });

  it('for a frame that never comes says what to check', async () => {
    vi.useFakeTimers();
    const outcome = expect(bridgeWith(async () => DONE).bridge.captureFrame(1)).rejects.toThrow(
      'scripts may write files',
    );
    await vi.advanceTimersByTimeAsync(2000);
    await outcome;
  });

  it('during a modal dialog says to close it, and the next one works', async () => {
    const { host, bridge } = await openProject();
    host.modalDialog = true;
    await expect(bridge.scan('active')).rejects.toThrow('Close any dialog');
    host.modalDialog = false;
    expect((await bridge.scan('active')).comps).toEqual([]);
  });

  it('is refused plainly when the bundle is not there', async () => {
    const { bridge } = await openProject({ bundle: undefined });
    await expect(bridge.apply(PLAN)).rejects.toMatchObject({
      code: 'refused',
      message: expect.stringContaining('did not load'),
    });
  });

  it('that writes, or is refused, tells those who watch the project', async () => {
    const { bridge, apply, key } = await openShot();
    const listener = vi.fn();
    const stop = bridge.watchProject(listener);
    await bridge.scan('active');
    await apply({ op: 'removeLayer', layer: key });
    await expect(apply({ op: 'removeLayer', layer: key })).rejects.toThrow();
    stop();
    await apply();
    expect(listener).toHaveBeenCalledTimes(2);
  });
});

describe('the status', () => {
  it.each([
    ['current', { effect: 'current', effectVersion: EFFECT.version.join('.') }],
    ['missing', { effect: 'missing', problem: expect.stringMatching(/not installed\. Run the installer/) }],
    [
      { version: '0.0.9' },
      { effect: 'older', effectVersion: '0.0.9', problem: expect.stringContaining('is version 0.0.9') },
    ],
    [{ version: '99.10' }, { effect: 'current', effectVersion: '99.10.0' }],
  ])('with the effect %j', async (effect, expected) => {
    const { bridge } = await openProject({ effect });
    expect(await bridge.status()).toEqual({ hostVersion: '25.2x131', ...expected });
  });

  it('calls the effect older only for a version that is, whatever text it is given', () => {
    const version = fc.string({ unit: fc.constantFrom(...'0019..x ') });
    fc.assert(
      fc.property(version, version, (hostVersion, effectVersion) => {
        const status = hostStatus({ hostVersion, effectVersion });
        const order = status.effectVersion.localeCompare(EFFECT.version.join('.'), 'en', { numeric: true });
        expect(status.effect).toBe(/^\d+\.\d/.test(effectVersion) && order < 0 ? 'older' : 'current');
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  it('names an After Effects that is too old, and trusts a version that it cannot read', () => {
    expect(hostStatus({ hostVersion: '18.4x41', effectVersion: 'beta' })).toMatchObject({
      effect: 'current',
      problem: 'Normality needs After Effects 22 or later; this is 18.4x41.',
    });
  });
});
