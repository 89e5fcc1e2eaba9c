// 1.5.2: exposure classes, and the severity of chemical attack.

export const ENVIRONMENTS = ['dry', 'humid', 'de-icing', 'sea-water'] as const;
export const SEVERITIES = ['none', 'slight', 'moderate', 'high'] as const;
type Severity = (typeof SEVERITIES)[number];

/** Table 1.5.2: where slight, moderate and high attack begin. All but the pH are in mg/l. */
export const ATTACK_LIMITS = {
  pH: [6.5, 5.5, 4.5],
  carbonicAcid: [15, 40, 100],
  ammonium: [15, 30, 60],
  magnesium: [300, 1000, 3000],
  sulphate: [200, 600, 3000],
} as const;
export type Substance = keyof typeof ATTACK_LIMITS;

/** A value that two ranges share takes the worse. High attack lies strictly beyond its limit. */
export function severityOf(substance: Substance, amount: number): Severity {
  const sense = substance === 'pH' ? -1 : 1;
  const [slight, moderate, high] = ATTACK_LIMITS[substance].map((limit) => sense * (amount - limit));
  if (high > 0) return 'high';
  if (moderate >= 0) return 'moderate';
  return slight >= 0 ? 'slight' : 'none';
}

/** Table 1.5.1. Class 5 comes on top of the others, and no class that is dry has frost. */
export function exposureClass(environment: (typeof ENVIRONMENTS)[number], frost: boolean, attack: Severity): string {
  const letter = frost ? 'b' : 'a';
  const climate = { dry: frost ? '2b' : '1', humid: `2${letter}`, 'de-icing': '3', 'sea-water': `4${letter}` }[
    environment
  ];
  return attack === 'none' ? climate : `${climate} and 5${'abc'[SEVERITIES.indexOf(attack) - 1]}`;
}
