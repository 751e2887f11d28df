import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { type Disk, filesOn } from '../../src/bridge/disk';
import { serializeLook } from '../../src/model/looks';
import { Library } from '../../src/panel/looks/library/library';
import { lookOf } from '../looks/support';
import { FakeDisk } from './fake-disk';
import { openCep, openUxp } from './hosts';

const TEAM = 'D:/team';
const GOLD = `${TEAM}/Gold.json`;
const DAY_MS = 24 * 60 * 60 * 1000;
const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const gold = (description: string, name = 'Gold') => lookOf({}, { name, description });

afterEach(() => vi.useRealTimers());

/** The disk as a kill would leave it before each step of `work`, in the middle of each write, and at the end. */
async function killedAtEachStep(disk: FakeDisk, work: () => Promise<unknown>) {
  const states = new Map<string, () => void>();
  const record = () => void states.set(JSON.stringify([[...disk.files], [...disk.folders]]), disk.snapshot());
  disk.fault = record;
  await work();
  record();
  disk.fault = () => undefined;
  return [...states.values()];
}

async function openTeam(open: typeof openCep | typeof openUxp) {
  const { disk, bridge } = await open();
  const { files } = bridge;
  await files.write(GOLD, serializeLook(gold('old')));
  await files.write('C:/ball.png', 'pixels');
  const library = new Library(files);
  await library.setTeamFolder(TEAM);
  const [entry] = (await library.read()).entries;
  /** What a panel that has just opened shows of the team's folder, with each look's maps read. */
  const shown = async () => {
    const { entries, problems } = await new Library(files).read();
    expect(problems.filter(({ path }) => path.startsWith(TEAM))).toEqual([]);
    for (const { file } of entries.flatMap(({ look }) => Object.values(look.maps ?? {})))
      expect(text(await files.read(`${TEAM}/${file}`))).toBe('pixels');
    return entries.map(({ look }) => `${look.name} ${look.description}`).join(', ');
  };
  const replace = () => library.save('team', gold('new'), { 'matcap.map': 'C:/ball.png' }, entry);
  const hidden = () => [...disk.files.keys()].filter((path) => path.includes('/.'));
  return { disk, files, library, entry, shown, replace, hidden };
}

type Team = Awaited<ReturnType<typeof openTeam>>;

const ACTIONS: [string, (team: Team) => Promise<unknown>, string[]][] = [
  ['replacing', ({ replace }) => replace(), ['Gold old', 'Gold new']],
  [
    'adding',
    ({ library }) => library.save('team', gold('new', 'Tin'), {}),
    ['Gold old', 'Gold old, Tin new'],
  ],
  [
    'renaming',
    ({ library, entry }) => library.edit(entry, { name: 'Brass', tags: [], description: 'new' }),
    ['Gold old', 'Brass new'],
  ],
];

describe.each([
  ['CEP', openCep],
  ['UXP', openUxp],
])('under %s', (_, open) => {
  describe.each(ACTIONS)('%s a look', (_, act, outcomes) => {
    it('leaves the old or the new one in the library after a kill at any step, and during recovery', async () => {
      const team = await openTeam(open);
      const seen = new Set<string>();
      for (const restore of await killedAtEachStep(team.disk, () => act(team))) {
        restore();
        for (const restoreAgain of await killedAtEachStep(team.disk, team.shown)) {
          restoreAgain();
          seen.add(await team.shown());
        }
      }
      expect([...seen]).toEqual(outcomes);
    });

    it('shows one of them after a kill to someone who cannot write to the folder', async () => {
      const team = await openTeam(open);
      const states = await killedAtEachStep(team.disk, () => act(team));
      team.disk.readOnly = true;
      const seen = new Set<string>();
      for (const restore of states) {
        restore();
        seen.add(await team.shown());
      }
      expect([...seen]).toEqual(outcomes);
    });

    it('keeps one of them if any one step fails, or the drive goes away at it', async () => {
      const team = await openTeam(open);
      const restore = team.disk.snapshot();
      let steps = 0;
      team.disk.fault = () => void steps++;
      await act(team);
      for (let failing = 0; failing < steps; failing++) {
        for (const lasting of [1, Infinity]) {
          restore();
          let step = 0;
          team.disk.fault = () => (step++ >= failing && step <= failing + lasting ? 'unplugged' : undefined);
          const outcome = await act(team).then(
            () => outcomes.slice(1),
            () => outcomes,
          );
          team.disk.fault = () => undefined;
          expect(outcome, `step ${failing} of ${steps}`).toContain(await team.shown());
        }
      }
    });
  });

  it('reads a file by its name after a kill at any step, with no listing first', async () => {
    const { disk, files } = await openTeam(open);
    await files.write(GOLD, 'old');
    const seen = new Set<string>();
    for (const restore of await killedAtEachStep(disk, () => files.write(GOLD, 'new'))) {
      restore();
      seen.add(text(await files.read(GOLD)));
      // Other programs find it too.
      expect(disk.files.has(GOLD)).toBe(true);
    }
    expect([...seen]).toEqual(['old', 'new']);
  });

  it('has a look on the shelf or among the deleted after a kill at any step of deleting and restoring it', async () => {
    const { disk, files, library, entry, shown } = await openTeam(open);
    const seen = new Set<string>();
    for (const restore of await killedAtEachStep(disk, async () => (await library.delete(entry))())) {
      restore();
      seen.add((await shown()) || text(await files.read(`${TEAM}/Deleted/Gold.json`)));
    }
    expect([...seen]).toEqual(['Gold old', serializeLook(gold('old'))]);
  });

  it('has a file whole on one drive or the other after a kill at any step of a move between them', async () => {
    const { disk, files } = await openTeam(open);
    const seen = new Set<string>();
    for (const restore of await killedAtEachStep(disk, () => files.move('C:/ball.png', 'D:/ball.png'))) {
      restore();
      seen.add(['C:', 'D:'].map((drive) => text(disk.files.get(`${drive}/ball.png`))).join('|'));
    }
    expect([...seen]).toEqual(['pixels|', 'pixels|pixels', '|pixels']);
  });

  it('never brings back a look that was removed, or an older one, from what a kill left', async () => {
    const { disk, files, replace, shown } = await openTeam(open);
    for (const restore of await killedAtEachStep(disk, replace)) {
      restore();
      await files.write(GOLD, serializeLook(gold('newest')));
      expect(text(disk.files.get(GOLD))).toContain('newest');
      // As the Finder would.
      disk.files.delete(GOLD);
      expect(await shown()).toBe('');
    }
  });

  it("clears what a kill left after a day, and nobody else's files", async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { disk, files, shown, hidden } = await openTeam(open);
    const others = ['.DS_Store', '.notes.draft', '.Gold.json.old'].map((name) => `${TEAM}/${name}`);
    for (const path of others) disk.write(path, Buffer.from('theirs'));
    const start = Date.now();
    let mostKept = 0;
    for (const restore of await killedAtEachStep(disk, () => files.write(GOLD, serializeLook(gold('new'))))) {
      restore();
      // Until then, a draft may be one that a colleague is still writing.
      vi.setSystemTime(start + DAY_MS - 1);
      await shown();
      mostKept = Math.max(mostKept, hidden().length);
      restore();
      vi.setSystemTime(start + DAY_MS + 1);
      expect(await shown()).toMatch(/^Gold (old|new)$/);
      expect(hidden()).toEqual(others);
    }
    expect(mostKept).toBe(others.length + 1);
  });

  it.each([
    ['is full', { fault: (operation) => (operation === 'write' ? 'full disk' : undefined) }, /full/],
    ['is full and does not say so', { losesWrites: true }, /cut short; the disk may be full/],
    ['is read-only', { readOnly: true }, /read-only/],
  ])('changes nothing, and says why, when the disk %s', async (_, trouble, reason) => {
    const { disk, library, entry } = await openTeam(open);
    const before = new Map(disk.files);
    Object.assign(disk, trouble);
    const editing = library.edit(entry, { name: 'Gold', tags: ['new'] });
    await expect(editing).rejects.toThrow(`Could not write ${GOLD}: `);
    await expect(editing).rejects.toThrow(reason);
    expect(disk.files).toEqual(before);
  });
});

describe('machines that share a folder', () => {
  /** Each step waits for its turn. The machine dies after `life` steps. */
  function machine(shared: FakeDisk, turns: fc.Scheduler, renameReplaces: boolean, life = Infinity) {
    const own = Object.assign(new FakeDisk(renameReplaces), { files: shared.files, folders: shared.folders });
    const inTurn =
      (step) =>
      async (...args) => {
        await turns.schedule(Promise.resolve());
        if (life-- <= 0) throw new Error('killed');
        return step.apply(own, args);
      };
    const stat = inTurn((path) => ({ kind: own.isFolder(path) ? 'folder' : 'file', modified: 0 }));
    const steps = ['names', 'read', 'write', 'makeFolder', 'rename', 'remove'].map((name) => [
      name,
      inTurn(own[name]),
    ]);
    return filesOn({
      ...Object.fromEntries(steps),
      stat: (path) => stat(path).catch(() => undefined),
    } as Disk);
  }

  function sharedFolder() {
    const disk = new FakeDisk();
    disk.makeFolder(TEAM);
    disk.write(GOLD, Buffer.from('old'));
    return disk;
  }

  const life = fc.oneof(fc.nat(12), fc.constant(Infinity));

  it('see a whole file at every moment of its replacement, and do not disturb it', async () => {
    const property = fc.asyncProperty(fc.scheduler(), fc.boolean(), life, async (turns, isUxp, steps) => {
      const disk = sharedFolder();
      const writing = machine(disk, turns, false, steps).write(GOLD, 'new');
      const reader = machine(disk, turns, isUxp);
      const watch = async () => {
        for (let round = 0; round < 3; round++) {
          expect(await reader.list(TEAM)).toMatchObject([{ name: 'Gold.json' }]);
          expect(['old', 'new']).toContain(text(await reader.read(GOLD)));
        }
      };
      await turns.waitFor(
        Promise.all([watch(), steps === Infinity ? writing : writing.catch(() => undefined)]),
      );
      if (steps === Infinity) expect([...disk.files.values()].map(text)).toEqual(['new']);
    });
    await fc.assert(property, { seed: 1, numRuns: 600 });
  });

  it('leave one whole file when both write it at once, whichever is killed', async () => {
    const writer = fc.record({ isUxp: fc.boolean(), steps: life });
    const property = fc.asyncProperty(fc.scheduler(), fc.tuple(writer, writer), async (turns, writers) => {
      const disk = sharedFolder();
      const writes = writers.map(({ isUxp, steps }, at) =>
        machine(disk, turns, isUxp, steps).write(GOLD, `new ${at}`),
      );
      const results = await turns.waitFor(Promise.allSettled(writes));
      const content = text(await turns.waitFor(machine(disk, turns, false).read(GOLD)));
      const anySaved = results.some(({ status }) => status === 'fulfilled');
      expect(anySaved ? ['new 0', 'new 1'] : ['old', 'new 0', 'new 1']).toContain(content);
      if (writers.every(({ steps }) => steps === Infinity)) expect(anySaved).toBe(true);
    });
    await fc.assert(property, { seed: 2, numRuns: 600 });
  });
});
