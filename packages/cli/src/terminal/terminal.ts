/** As `inert` in `@optilearn/tables`, which `--help` must not wait for. */
function inert(text: string): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, escape);
}

/** The standard streams, as an argument so that commands can run inside another process. */
export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean };
}

/** The one way out for printed text, so that nothing from a user's file can steer the terminal. */
export class Terminal {
  constructor(private readonly streams: Streams) {}

  get input(): AsyncIterable<Uint8Array> {
    return this.streams.stdin;
  }

  print(text: string): void {
    this.streams.stdout.write(`${inert(text)}\n`);
  }

  /** `inert` writes JSON's own escapes, so the printed text parses back to the same value. */
  printJson(value: unknown): void {
    this.print(JSON.stringify(value, null, 2));
  }

  note(text: string): void {
    this.streams.stderr.write(`${inert(text)}\n`);
  }

  readonly warn = (message: string): void => this.note(`warning: ${message}`);

  /** Redraws one line on a screen; in a log, writes a line for each tenth of the work. */
  progress(label: string, total: number): (done: number) => void {
    const { stderr } = this.streams;
    const marks = stderr.isTTY ? 100 : 10;
    let shown = 0;
    return (done) => {
      const mark = Math.floor((marks * done) / total);
      if (mark === shown) return;
      shown = mark;
      const line = `${label}: ${Math.floor((100 * done) / total)}%`;
      if (!stderr.isTTY) this.note(line);
      else stderr.write(`\r${done < total ? line : `${" ".repeat(line.length)}\r`}`);
    };
  }
}
