/** Input or usage that is refused. The message names the file, the place and the cause, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
