type Subject = 'node' | 'bar' | 'shell' | 'link' | 'element';

/** A part of the model that cannot be analysed. Callers that know its name restate the problem with it. */
export class EngineError extends Error {
  override readonly name = 'EngineError';

  constructor(
    readonly subject: Subject,
    readonly index: number,
    readonly problem: string,
  ) {
    super(`${subject} ${index} ${problem}`);
  }
}
