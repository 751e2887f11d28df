const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** File and layer names come from anywhere, and must not break the line or drive the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

export function formatDuration(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  return minutes < 60
    ? `${minutes} min ${whole % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** All that `render` says: results on standard output; warnings, errors and the bar on standard error. */
export class Reporter {
  private bar = '';

  constructor(
    private readonly quiet = false,
    private readonly stdout: Output = process.stdout,
    private readonly stderr: Output = process.stderr,
  ) {}

  info(message: string): void {
    if (!this.quiet) this.line(this.stdout, message);
  }

  warn(message: string): void {
    this.line(this.stderr, `warning: ${message}`);
  }

  error(message: string): void {
    this.line(this.stderr, `error: ${message}`);
  }

  /** A bar on a terminal; elsewhere, a line for each frame, which suits a log. */
  progress(done: number, total: number, frame: number, seconds: number): void {
    if (this.quiet) return;
    const percent = Math.floor((100 * done) / total);
    if (!this.stderr.isTTY) {
      this.info(`Progress: ${percent}% (frame ${frame}, ${done} of ${total})`);
      return;
    }
    const filled = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    const left = formatDuration((seconds / done) * (total - done));
    const bar = `${filled} ${percent}%  ${done}/${total}  ${left} left`;
    this.bar = done < total ? bar.slice(0, (this.stderr.columns || 80) - 1) : '';
    this.stderr.write(CLEAR_LINE + this.bar);
  }

  clearProgress(): void {
    if (this.bar) this.stderr.write(CLEAR_LINE);
    this.bar = '';
  }

  private line(output: Output, message: string): void {
    if (this.bar) this.stderr.write(CLEAR_LINE);
    output.write(`${printable(message)}\n`);
    if (this.bar) this.stderr.write(this.bar);
  }
}
