/** m/s². */
export const GRAVITY = 9.81;

/** A length in metres, as whole millimetres for people. */
export const millimetres = (length: number): number => Math.round(length * 1000);
