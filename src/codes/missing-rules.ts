// How a concrete code says that it lacks some rules. Whatever asks for them is not checked, with the reason.
import type { ConcreteCode } from './concrete-code.js';

/** Thrown when a missing rule is used. Its message is the reason that a result gives. */
export class MissingRule extends Error {
  constructor(
    readonly title: string,
    subject: string,
  ) {
    super(`This needs rules for ${subject}, and Loadpath has none from ${title}.`);
  }
}

const absences = new WeakMap<object, () => MissingRule>();

/** Stands for a group of rules, at any depth, or for one function. `subject` is such as "punching". */
export function lacking<Rules extends object>(
  title: string,
  subject: string,
  present: Partial<NoInfer<Rules>> = {},
): Rules {
  const absence = (): MissingRule => new MissingRule(title, subject);
  const refuse = (): never => {
    throw absence();
  };
  const rules = new Proxy(refuse, {
    get: (_, key) => (key in present ? present[key as keyof Rules] : refuse()),
    ownKeys: refuse,
  });
  absences.set(rules, absence);
  return rules as Rules;
}

/** Why these rules are missing; undefined when they are there. */
export const lackOf = (rules: object): string | undefined => absences.get(rules)?.().message;

/** Does the work, or what is left to do when it needs a missing rule. */
export function unlessMissing<Value>(work: () => Value, otherwise: (missing: MissingRule) => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof MissingRule) return otherwise(error);
    throw error;
  }
}

/** Why some work stopped, as a sentence. `what` is such as "Its design". */
export function whyStopped(what: string, error: unknown): string {
  if (error instanceof MissingRule) return error.message;
  return `${what} stopped: ${error instanceof Error ? error.message : String(error)}.`;
}

/** The analysis of sway needs these under every code. */
const CUSTOMARY_BRACING = { stiffnessShare: 1 / 3, bracedFactor: 10, clause: 'A customary value' };

/** A code with no rules at all. Spread it, and then add the groups that there are. */
export function withoutRules(title: string): ConcreteCode {
  const none = <Rules extends object>(subject: string): Rules => lacking(title, subject);
  return {
    title,
    outOfScope: () => undefined,
    elasticModulus: none('the modulus of concrete'),
    // A beam's forces are shown even when it is not checked, and those of its web alone need no rule.
    flangeOutstand: () => 0,
    designLaws: none('the strength of sections'),
    cover: none('cover'),
    durabilityCover: none('cover'),
    coverAssumed: false,
    groundPressureClause: 'The allowable pressure of the settings',
    anchorage: none('anchorage'),
    bending: none('bending'),
    beams: none('beams'),
    compression: lacking(title, 'columns and walls', { bracing: CUSTOMARY_BRACING }),
    shear: none('shear'),
    torsion: none('torsion'),
    punching: none('punching'),
    prestress: none('prestress'),
    slabs: none('slabs'),
    connections: { corbel: none('corbels'), bearing: none('bearings'), joint: none('construction joints') },
    strutAndTie: none('strut-and-tie models'),
    service: lacking(title, 'deflection and creep', { deflectionClause: title }),
    cracking: none('cracking'),
    withFibres: none('fibre concrete'),
    detailing: none('detailing'),
  };
}
