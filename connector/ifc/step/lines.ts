/** So many lines are kept as text before they become bytes. */
const BATCH = 4096;

/** The new lines of a STEP file, as bytes. As text, a large building's would fill the heap and outgrow a string. */
export class Lines {
  private readonly batches: Uint8Array[] = [];
  private open: string[] = [];
  count = 0;

  constructor(private readonly lineBreak = '\n') {}

  add(line: string): void {
    this.count++;
    if (this.open.push(line) === BATCH) this.close();
  }

  /** The lines, each with its break, between two texts. */
  between(before: string, after: string): Buffer {
    this.close();
    return Buffer.concat([Buffer.from(before, 'latin1'), ...this.batches, Buffer.from(after, 'latin1')]);
  }

  private close(): void {
    if (this.open.length > 0) this.batches.push(Buffer.from(this.open.join(this.lineBreak) + this.lineBreak, 'latin1'));
    this.open = [];
  }
}
