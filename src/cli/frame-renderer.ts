import {
  convertEncoding,
  imagesOf,
  type OutputFormat,
  type RenderOptions,
  type RenderReport,
  renderScene,
  toWorkingSpace,
  withoutUnusedLayers,
  writeFileAtomic,
} from '../engine';
import { counted } from '../model/looks';
import { refuseToOverwrite } from './keep-inputs';
import { filesAtFrame } from './shot';
import type { Staging } from './staging';

/** Takes frames from their files to the output. Several may be under way at once. */
export class FrameRenderer {
  private readonly reports: RenderReport[] = [];

  constructor(
    private readonly staging: Staging,
    private readonly format: OutputFormat,
    private readonly options: RenderOptions,
  ) {}

  async render(frame: number | undefined, output: string): Promise<void> {
    const { workingSpace, ...staged } = await this.staging.sceneAt(frame);
    const files = filesAtFrame(staged, frame);
    const inputs = imagesOf(files).map(([, { file }]) => file);
    await refuseToOverwrite(inputs, output);
    const stored = await this.staging.loader.load(await withoutUnusedLayers(files));
    const scene = await toWorkingSpace(stored, workingSpace);
    const { image, ...report } = await renderScene(scene, this.options);
    const { encoding, encode } = this.format;
    const encoded = workingSpace === encoding ? image : await convertEncoding(image, encoding);
    await writeFileAtomic(output, await encode(encoded));
    this.reports.push(report);
  }

  /** For example: avx2, 8 threads, 4.2 ms of shading a frame. */
  summary(): string {
    const [{ instructionSet, threads }] = this.reports;
    const mean = this.reports.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / this.reports.length;
    const each = this.reports.length > 1 ? ' a frame' : '';
    return `${instructionSet}, ${counted(threads, 'thread')}, ${mean.toFixed(1)} ms of shading${each}`;
  }
}
