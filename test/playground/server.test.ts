import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildJsx } from '../../scripts/jsx/build';
import { textFile } from '../../scripts/release/file-tree';
import { packMessage, unpackMessage } from '../../src/playground/message';
import { serve, Session } from '../../src/playground/server';
import { MAX_REQUEST_BYTES } from '../../src/playground/server/http';
import { Storage } from '../../src/playground/server/storage';
import { scratchFolder } from '../engine/support';

const bundle = await buildJsx();

/** A server of the test's own, with a file beside its folder that it was never given. */
async function start() {
  const outside = scratchFolder();
  const [folder, looks] = ['disk', 'looks'].map((name) => join(outside, name));
  mkdirSync(looks);
  writeFileSync(join(looks, 'clay.json'), 'clay');
  writeFileSync(join(outside, 'private.txt'), 'private');
  const session = new Session({ bundle, folder, looks });
  const server = await serve(session, new Map([['index.html', textFile('the page')]]));
  onTestFinished(() => server.close());
  const { hostname, port, origin } = new URL(server.url);

  const send = (path: string, headers = {}, body?: Uint8Array) =>
    new Promise<{ status?: number; body: Buffer; headers: object }>((resolve, reject) => {
      request({ hostname, port, path, method: body ? 'POST' : 'GET', headers, agent: false }, (response) => {
        const done = (chunks: Buffer[]) =>
          resolve({ status: response.statusCode, body: Buffer.concat(chunks), headers: response.headers });
        response.toArray().then(done, reject);
      })
        .on('error', reject)
        .end(body);
    });
  const call = async (name: string, value?: unknown, bytes?: Uint8Array, headers: object = { origin }) => {
    const { status, body } = await send(`/api/${name}`, headers, packMessage({ value, bytes }));
    return { status, text: String(status === 200 ? Buffer.from(unpackMessage(body).bytes) : body) };
  };
  return { session, outside, folder, hostname, port, origin, send, call };
}

describe("the playground's server", () => {
  test('listens on loopback, and answers under both of its names', async () => {
    const { hostname, port, send, call } = await start();
    expect(hostname).toBe('127.0.0.1');
    const host = `localhost:${port}`;
    expect(String((await send('/')).body)).toBe('the page');
    expect(String((await send('/?theme=light', { host })).body)).toBe('the page');
    expect((await call('history', undefined, undefined, { host, origin: `http://${host}` })).status).toBe(
      200,
    );
  });

  test('refuses other hosts', async () => {
    const { port, send, call } = await start();
    for (const host of [`other.test:${port}`, `localhost.other.test:${port}`, 'localhost', 'localhost:1']) {
      expect((await send('/', { host })).status).toBe(403);
      expect((await call('history', undefined, undefined, { host, origin: `http://${host}` })).status).toBe(
        403,
      );
    }
  });

  test('refuses other origins, and does nothing for them', async () => {
    const { folder, port, send, call } = await start();
    const others = ['http://other.test', 'null', 'http://127.0.0.1:1', `https://127.0.0.1:${port}`];
    for (const headers of [{}, ...others.map((origin) => ({ origin }))]) {
      expect((await call('writeFile', '/a', Buffer.from('a'), headers)).status).toBe(403);
    }
    expect(existsSync(folder)).toBe(false);
    expect((await send('/', { origin: others[0] })).status).toBe(403);
    expect((await send('/')).headers).toMatchObject({
      'content-security-policy': expect.stringContaining("frame-ancestors 'self'"),
      'cross-origin-resource-policy': 'same-origin',
    });
  });

  test('serves no file but its pages', async () => {
    const { outside, send } = await start();
    const paths = [
      '/package.json',
      '/../private.txt',
      '/%2e%2e/private.txt',
      `/${outside}/private.txt`,
      '/api/history',
    ];
    for (const path of paths) expect((await send(path)).status).toBe(404);
  });

  test('keeps every file call inside its own folder', async () => {
    const { outside, call } = await start();
    await call('writeFile', '/mine', Buffer.from('mine'));
    const paths = [
      '/../private.txt',
      '../private.txt',
      '/a/../../private.txt',
      '/Extension/looks/../private.txt',
    ];
    for (const path of [...paths, '/..\\private.txt', 'C:/private.txt', '/.. /private.txt', '']) {
      const replies = await Promise.all([
        ...['readFile', 'writeFile', 'removeFile', 'listFolder'].map((name) => call(name, path)),
        call('moveFile', { from: path, to: '/taken' }),
        call('moveFile', { from: '/mine', to: path }),
      ]);
      for (const reply of replies)
        expect(reply).toEqual({ status: 400, text: expect.stringMatching(/leads out/) });
    }
    expect((await call('readFile', join(outside, 'private.txt'))).status).toBe(400);
    expect(readFileSync(join(outside, 'private.txt'), 'utf8')).toBe('private');
  });

  test('lets no script import a file that it was not given', async () => {
    const { session, outside } = await start();
    const comp = session.host.addComp({ name: 'Comp' });
    for (const file of [join(outside, 'private.txt'), '/../private.txt']) {
      const edits = [{ op: 'addFootage', ref: 'map', comp, name: 'Map', file }] as const;
      await expect(session.bridge.apply({ label: 'Import', edits })).rejects.toThrow(/private\.txt/);
    }
  });

  test('reads, writes and moves files, and leaves the built-in looks alone', async () => {
    const { call } = await start();
    await call('writeFile', '/Normality/灯 #1.json', Buffer.from('one'));
    await call('writeFile', '/Normality/two.json', Buffer.from('two'));
    const from = '/Normality/灯 #1.json';
    expect((await call('moveFile', { from, to: '/Normality/two.json' })).text).toMatch(/already exists/);
    await call('moveFile', { from, to: '/Team/one.json' });
    expect((await call('readFile', '/Team/one.json')).text).toBe('one');
    expect((await call('removeFile', '/Extension/looks/clay.json')).text).toMatch(/read-only/);
    expect((await call('readFile', '/Extension/looks/clay.json')).text).toBe('clay');
  });

  test('names what is wrong with a bad request, and carries on', async () => {
    const { origin, send, call } = await start();
    expect((await call('constructor')).text).toMatch(/no call "constructor"/);
    expect((await call('frame', { comp: 1, downsample: 0 })).text).toMatch(/whole number from 1/);
    expect((await call('addFootage', 'notes.exr', Buffer.from('text'))).text).toMatch(
      /^notes\.exr: This is not an EXR/,
    );
    expect(String((await send('/api/history', { origin }, new Uint8Array(2))).body)).toMatch(/cut short/);
    const tooLong = { origin, 'content-length': MAX_REQUEST_BYTES + 1 };
    expect(String((await send('/api/addFootage', tooLong, new Uint8Array(1))).body)).toMatch(
      /limit is 1024 MiB/,
    );
    expect((await send('/%')).status).toBe(400);
    expect((await send('/')).status).toBe(200);
  });

  test('answers any path, and any bytes or value for a file call, and carries on', async () => {
    const { outside, origin, send } = await start();
    const path = fc.string({
      unit: fc.constantFrom('/', '..', '%', '%2e', '%00', '?', 'api', 'private.txt'),
    });
    const name = fc.constantFrom('listFolder', 'readFile', 'writeFile', 'moveFile', 'removeFile');
    const packed = fc.jsonValue({ maxDepth: 1 }).map((value) => packMessage({ value }));
    const property = fc.asyncProperty(
      path,
      name,
      fc.oneof(packed, fc.uint8Array()),
      async (page, call, body) => {
        const replies = [await send(`/${page}`), await send(`/api/${call}`, { origin }, body)];
        for (const { status, body: text } of replies) {
          expect([200, 400, 404]).toContain(status);
          expect(String(text)).not.toBe('private');
        }
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 200 });
    expect(readdirSync(outside).filter((made) => made !== 'disk')).toEqual(['looks', 'private.txt']);
  });
});

test('no path of the page lies outside the folders that were given', () => {
  const root = scratchFolder();
  const storage = new Storage(join(root, 'disk'), join(root, 'looks'));
  const names = fc.array(
    fc.constantFrom('', '.', '..', '...', 'a', '\\', '..\\', 'Extension', 'looks', 'C:'),
  );
  fc.assert(
    fc.property(names, (parts) => {
      let place: string;
      try {
        place = storage.locate(parts.join('/'));
      } catch (error) {
        return /leads out/.test(String(error));
      }
      return /^[/\\](disk|looks)($|[/\\])/.test(place.slice(root.length)) && place.startsWith(root);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a message survives packing, and one that is cut short is refused', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.uint8Array(), fc.nat(), (value, bytes, cut) => {
      const packed = packMessage({ value, bytes });
      expect(unpackMessage(packed)).toEqual({ value, bytes });
      const short = packed.subarray(0, cut % (packed.length - bytes.length));
      expect(() => unpackMessage(short)).toThrow(/cut short/);
    }),
    { seed: 1 },
  );
});
