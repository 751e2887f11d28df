import { join } from 'node:path';
import type { Command } from 'commander';
import {
  type ImageReference,
  openImageFile,
  renderScene,
  SceneLoader,
  toWorkingSpace,
  withoutUnusedLayers,
  writeImage,
} from '../engine';
import { type Detection, withReading } from '../model/detection';
import { DEFAULT_RIG, rigLights, startingLook } from '../model/rigs';
import type { Scene } from '../model/scene';
import { detectShot } from './detect-shot';
import { describeFile, reportLines } from './detection-report';
import { collect, parseOverrides } from './overrides';
import { Reporter } from './reporter';
import { filesAtFrame, INPUT_HELP, openShot } from './shot';

interface Flags {
  readonly json?: boolean;
  readonly previews?: string;
  readonly set?: readonly string[];
}

/** Each under the same rig, whose key light is above and to the left: the right reading looks lit from there. */
async function writePreviews(
  files: Scene<ImageReference>,
  detection: Detection,
  folder: string,
  loader: SceneLoader,
): Promise<string[]> {
  const stored = await loader.load(await withoutUnusedLayers(files));
  const undetected = { ...stored, camera: detection.camera ? undefined : stored.camera };
  const paths: string[] = [];
  for (const [index, candidate] of detection.candidates.entries()) {
    const { source, camera, params } = withReading(undetected, candidate);
    const lights = rigLights(DEFAULT_RIG, { width: source.width, height: source.height, camera });
    const finish = startingLook({ linear: false, hasAlbedo: 'material.albedoMap' in params });
    const scene = {
      source,
      camera,
      lights,
      params: { ...finish, ...params, 'lights.render': 'all' as const },
    };
    const { image } = await renderScene(await toWorkingSpace(scene, 'srgb'));
    paths.push(join(folder, `candidate-${index + 1}.png`));
    await writeImage(paths[index], image);
  }
  return paths;
}

async function inspect(input: string, flags: Flags): Promise<void> {
  const loader = new SceneLoader();
  const { shot, detection, frame } = await detectShot(
    await openShot(input, parseOverrides(flags.set)),
    loader,
  );
  const scene = filesAtFrame(await shot.sceneAt(frame), frame);
  const passes = [scene.source, scene.params['normals.map'], scene.params['depth.map']];
  const files = await Promise.all(
    [...new Set(passes.flatMap((pass) => pass?.file ?? []))].map(openImageFile),
  );
  const previews =
    flags.previews === undefined ? [] : await writePreviews(scene, detection, flags.previews, loader);
  const report = { files: files.map(describeFile), ...detection, previews };
  if (flags.json) {
    console.log(JSON.stringify(report, undefined, 2));
    return;
  }
  const reporter = new Reporter();
  for (const line of reportLines(report)) reporter.info(line);
}

export function addInspectCommand(program: Command): void {
  program
    .command('inspect')
    .description('say what the passes hold, which settings fit, and what looks broken')
    .argument('<input>', INPUT_HELP)
    .option('--set <key=value>', 'take a value as known, such as depth.map=FILE', collect)
    .option('--previews <folder>', 'write a lit picture of each reading that fits')
    .option('--json', 'print the report as JSON')
    .action(inspect);
}
