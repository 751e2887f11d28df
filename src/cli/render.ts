import { extname } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  type BitDepth,
  type InstructionSet,
  limitFileThreads,
  outputFormat,
  writeSceneFile,
} from '../engine';
import { MAX_THREADS } from '../engine/render';
import { counted } from '../model/looks';
import { DEFAULT_VALUES, PARAMETERS, type ValueKey } from '../model/parameters';
import { type FramePlan, planFrames, type PlanOptions } from './frame-plan';
import { FrameRenderer } from './frame-renderer';
import { refuseToOverwrite } from './keep-inputs';
import { collect, parseOverrides } from './overrides';
import { formatDuration, Reporter } from './reporter';
import { renderSequence } from './sequence';
import { INPUT_HELP, openShot } from './shot';
import { stage, type Staging, type StagingOptions } from './staging';

interface Flags extends StagingOptions, PlanOptions {
  readonly set?: readonly string[];
  readonly saveScene?: string;
  readonly bitDepth?: string;
  readonly threads?: number;
  readonly instructionSet?: InstructionSet;
  readonly quiet?: boolean;
}

const MOST_FAILURES_LISTED = 20;

function numberThat(isValid: (number: number) => boolean, what: string): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && isValid(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${what}.`);
  };
}

const parseRate = numberThat((rate) => rate >= 1 && rate <= 999, 'from 1 to 999');
const parseFrame = numberThat(Number.isSafeInteger, 'a whole number');
const parseThreads = numberThat(
  (threads) => Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS,
  `a whole number from 1 to ${MAX_THREADS}`,
);

function parseScenePath(path: string): string {
  if (extname(path).toLowerCase() === '.json') return path;
  throw new InvalidArgumentError('It must end in .json.');
}

/** A look sets every control; those that it leaves at their defaults would bury the rest. */
async function saveScene(path: string, staging: Staging, frame: number | undefined): Promise<void> {
  const scene = await staging.sceneAt(frame);
  const params = { ...scene.params };
  for (const { key, scope } of PARAMETERS) {
    const isDefault = JSON.stringify(params[key]) === JSON.stringify(DEFAULT_VALUES[key as ValueKey]);
    if (scope === 'look' && isDefault) delete params[key];
  }
  await writeSceneFile(path, { ...scene, params });
}

/** Says what it wrote. */
async function renderPlan(plan: FramePlan, renderer: FrameRenderer, reporter: Reporter): Promise<string> {
  const { frames, wanted, outputAt } = plan;
  const renderFrame = (frame: number | undefined): Promise<void> => renderer.render(frame, outputAt(frame));
  if (frames.length === 1) {
    await renderFrame(frames[0]);
    return outputAt(frames[0]);
  }
  const { rendered, failed } = await renderSequence(wanted as number[], renderFrame, reporter);
  if (failed.length === 0) return `${counted(rendered, 'frame')} to ${outputAt(undefined)}`;
  const list =
    failed.slice(0, MOST_FAILURES_LISTED).join(',') + (failed.length > MOST_FAILURES_LISTED ? ',…' : '');
  const untried = wanted.length - rendered - failed.length;
  const rest = untried > 0 ? ` Gave up with ${counted(untried, 'frame')} to go.` : '';
  throw new Error(`${counted(failed.length, 'frame')} failed (${list}), and ${rendered} rendered.${rest}`);
}

async function render(input: string, flags: Flags, { args }: Command): Promise<void> {
  if (args.length > 1) {
    throw new Error(
      'Give one input. Write a sequence as normal.####.exr, and put a name with spaces in quotes.',
    );
  }
  const reporter = new Reporter(flags.quiet);
  const format = outputFormat(
    flags.output,
    flags.bitDepth ? (Number(flags.bitDepth) as BitDepth) : undefined,
  );
  const overrides = parseOverrides(flags.set);
  const presets = [flags.look, flags.rig].filter((name) => name !== undefined);
  if (flags.saveScene !== undefined) await refuseToOverwrite(presets, flags.saveScene);
  const shot = await openShot(input, overrides);
  const plan = await planFrames(shot, flags, reporter);
  if (plan.wanted.length === 0 && flags.saveScene === undefined) return;

  await limitFileThreads(flags.threads);
  const start = performance.now();
  const staging = await stage(shot, { ...flags, overrides, outputSpace: format.encoding }, reporter);
  if (plan.frames.length > 1 && !shot.pattern && !staging.isAnimated) {
    reporter.warn('Every frame will be the same: no input has #### in its name, and nothing is animated.');
  }
  if (flags.saveScene !== undefined) await saveScene(flags.saveScene, staging, plan.frames[0]);
  if (plan.wanted.length === 0) return;
  const renderer = new FrameRenderer(staging, format, flags);
  const written = await renderPlan(plan, renderer, reporter);
  reporter.info(
    `Wrote ${written} in ${formatDuration((performance.now() - start) / 1000)} (${renderer.summary()}).`,
  );
}

const EXAMPLES = `
Examples:
  normality render normal.png -o lit.png
  normality render normal.exr --set depth.map=depth.exr --rig rembrandt -o lit.png
  normality render shot.####.exr --frames 1-100 --skip-existing -o lit/shot.####.exr`;

export function addRenderCommand(program: Command): void {
  program
    .command('render')
    .description('render a scene file, or a bare normal pass under a default rig')
    .argument('<input>', INPUT_HELP)
    .allowExcessArguments()
    .optionsGroup('Output:')
    .requiredOption('-o, --output <file>', 'an .exr (linear) or .png (sRGB) file')
    .addOption(
      new Option('--bit-depth <bits>', 'by default 8 for PNG and 32 for EXR').choices(['8', '16', '32']),
    )
    .addOption(
      new Option('--working-space <space>', "what to shade in; by default the output's").choices([
        'linear',
        'srgb',
      ]),
    )
    .option(
      '--save-scene <file>',
      'also write the settings and lights in use as a scene file',
      parseScenePath,
    )
    .optionsGroup('Lighting:')
    .option('--detect', 'work out the pass settings that the scene leaves out')
    .option('--look <name|file>', 'apply a look, with its rig; "normality looks" lists them')
    .option('--rig <name|file>', 'replace the lights with a rig; "normality rigs" lists them')
    .addOption(new Option('--keep-lights', "ignore the look's rig").conflicts('rig'))
    .option('--set <key=value>', 'set one of "normality params"; may be repeated', collect)
    .optionsGroup('Sequences:')
    .option('--frames <ranges>', 'such as 1-100, 1-100x2 or 1,5,10-20; by default all on disk')
    .option('--skip-existing', 'leave finished frames alone')
    .option('--fps <rate>', "for an animated look or rig; by default the look's, or 24", parseRate)
    .option('--start-frame <frame>', 'where animation starts; by default the first on disk, or 0', parseFrame)
    .optionsGroup('Options:')
    .option('--threads <count>', 'by default one per core', parseThreads)
    .option('--instruction-set <name>', 'scalar, sse2, avx2, avx512 or neon; by default the fastest here')
    .option('-q, --quiet', 'print only warnings and errors')
    .addHelpText('after', EXAMPLES)
    .action(render);
}
