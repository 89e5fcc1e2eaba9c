/** A value that the run chose because neither the model nor the settings gave it. */
export interface Assumption {
  readonly what: string;
  readonly value: string;
  readonly why: string;
  /** The elements that rest on it; empty when the whole run does. */
  readonly elements: readonly string[];
}

/** Something about the model that a person should look at. */
export interface Finding {
  /** A stable, lower-case label such as `floating` or `mechanism`. */
  readonly kind: string;
  readonly message: string;
  /** What to do about it. In results, every finding has one: its own, or the usual one of its kind. */
  readonly cure?: string;
  readonly elements: readonly string[];
}

/** For a refusal or a warning, where there is no list of findings. */
export const withCure = ({ message, cure }: Finding): string => [message, cure].filter(Boolean).join(' ');
