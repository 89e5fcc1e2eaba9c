// One section under a member's whole demand: at room temperature, and in a fire.
import type { Resistor } from '../../codes/en1993/cross-section.js';
import { failureTemperature, heated } from '../../codes/en1993/fire.js';
import type { Steel } from '../../codes/en1993/materials.js';
import type { SteelSection } from '../../codes/en1993/section.js';
import { FIRE, type Gap, type Ratio, useOf } from '../../codes/en1993/working.js';
import { type Check, notChecked } from '../../model/check.js';
import type { SteelDemand, SteelLoading } from './demand.js';
import { type Rated, rateBays, rateSags, rateSections } from './rate.js';
import { checkOf, gapsOf, severityOf, slenderInFire } from './records.js';
import { unbracedBays } from './unbraced.js';

interface Found {
  readonly ratio: Ratio;
  readonly rated: Rated;
}

/** A force that uses less than this is the noise of the analysis, and gets no record. */
const NEGLIGIBLE = 0.005;

const RIVALS = 4;

const UNHEATED = 'How hot it gets in its fire period is not worked out. Give an override that sets "steelTemperature".';

export function worstOf(all: readonly Rated[]): Found | undefined {
  let [worst, most]: [Found | undefined, number] = [undefined, -1];
  for (const rated of all)
    for (const ratio of rated.ratios) {
      const severity = severityOf(ratio);
      if (severity > most) [worst, most] = [{ ratio, rated }, severity];
    }
  return worst;
}

const severityIn = (all: readonly Rated[]): number => {
  const worst = worstOf(all);
  return worst ? severityOf(worst.ratio) : 0;
};

export class MemberCheck {
  private readonly resistor: Resistor;
  private readonly baysUnder: ReturnType<typeof unbracedBays>;
  private cold?: Rated[][];

  constructor(
    readonly section: SteelSection,
    readonly steel: Steel,
    private readonly demand: SteelDemand,
  ) {
    this.resistor = { section, steel, method: demand.method };
    this.baysUnder = unbracedBays(section, steel, demand);
  }

  private under(loading: SteelLoading, steel: Steel): Rated[] {
    const resistor = { ...this.resistor, steel };
    const bays = rateBays(resistor, this.baysUnder(loading), loading);
    // Where the moment vanishes a web is all in compression, which says nothing of the member's class.
    const slender = bays.map((rated) => ({
      ...rated,
      ratios: severityIn([rated]) > NEGLIGIBLE ? slenderInFire(steel, rated.resisting) : [],
    }));
    return [...rateSections(resistor, this.demand, loading), ...bays, ...(steel.hot ? slender : [])];
  }

  private inFire(temperature: number, loadings = this.demand.fire): Rated[] {
    const steel = heated(this.steel, temperature);
    return loadings.flatMap((loading) => this.under(loading, steel));
  }

  /** By ultimate loading, and then the sags. */
  private get byLoading(): readonly Rated[][] {
    this.cold ??= [
      ...this.demand.ultimate.map((loading) => this.under(loading, this.steel)),
      rateSags(this.section, this.demand),
    ];
    return this.cold;
  }

  get rated(): readonly Rated[] {
    return this.byLoading.flat();
  }

  private worstOfEach(): Found[] {
    const byId = new Map<string, Found>();
    for (const rated of this.rated)
      for (const ratio of rated.ratios) {
        const held = byId.get(ratio.id);
        if (!held || Number.isNaN(ratio.demand + ratio.capacity) || useOf(ratio) > useOf(held.ratio))
          byId.set(ratio.id, { ratio, rated });
      }
    return [...byId.values()];
  }

  /** For trying other sections: the loadings that govern a check or come close to it, the worst first. */
  shortened(): SteelDemand {
    const governing = new Set(this.worstOfEach().map(({ rated }) => rated));
    const ultimate = this.demand.ultimate
      .map((loading, i) => ({ loading, rated: this.byLoading[i], severity: severityIn(this.byLoading[i]) }))
      .sort((a, b) => b.severity - a.severity)
      .flatMap(({ loading, rated }, rank) => (rank < RIVALS || rated.some((own) => governing.has(own)) ? loading : []));
    return {
      ...this.demand,
      ultimate,
      fire: this.demand.choices.steelTemperature === undefined ? [] : this.demand.fire,
    };
  }

  private get gaps(): Gap[] {
    return gapsOf(
      this.section,
      this.rated.some(({ resisting }) => resisting?.classified.class === 4),
    );
  }

  /** Its greatest utilization. The search stops at the first one over `limit`, the cheap ones first. */
  useUpTo(limit: number): number {
    const { ultimate, choices } = this.demand;
    const trials = [
      () => rateSags(this.section, this.demand),
      ...ultimate.flatMap((loading) => [
        () => rateSections(this.resistor, this.demand, loading),
        () => rateBays(this.resistor, this.baysUnder(loading), loading),
      ]),
      () => (choices.steelTemperature === undefined ? [] : this.inFire(choices.steelTemperature)),
    ];
    let [most, isSlender] = [0, false];
    for (const trial of trials) {
      const rated = trial();
      most = Math.max(most, severityIn(rated));
      isSlender ||= rated.some(({ resisting }) => resisting?.classified.class === 4);
      if (most > limit) return most;
    }
    return gapsOf(this.section, isSlender).length > 0 ? Infinity : most;
  }

  /** °C. It is sought under the worst loading, and again under any that fails sooner. */
  criticalTemperature(): number {
    let temperature = 550;
    for (let round = 0; ; round++) {
      const severities = this.demand.fire.map((loading) => severityIn(this.inFire(temperature, [loading])));
      const most = Math.max(...severities);
      if (round > 0 && (most <= 1 || temperature <= 20)) return temperature;
      const worst = [this.demand.fire[severities.indexOf(most)]];
      const ceiling = round > 0 ? temperature : Infinity;
      temperature = failureTemperature((tried) => tried < ceiling && severityIn(this.inFire(tried, worst)) <= 1);
    }
  }

  /** The worst of each id. */
  checks(): Check[] {
    const { placeOf, choices } = this.demand;
    const record = ({ ratio, rated }: Found): Check => checkOf(ratio, rated.combination, placeOf(rated.range));
    const cold = this.worstOfEach().filter(
      ({ ratio }) => ratio.id === 'cross-section' || severityOf(ratio) >= NEGLIGIBLE,
    );
    const hot = choices.steelTemperature === undefined ? undefined : worstOf(this.inFire(choices.steelTemperature));
    const clause =
      hot && (hot.ratio.clause.startsWith(FIRE) ? hot.ratio.clause : `${FIRE} 4.2.3, with ${hot.ratio.clause}`);
    return [
      ...cold.map(record),
      ...(hot && clause ? [record({ ...hot, ratio: { ...hot.ratio, id: 'fire-resistance', clause } })] : []),
      ...(choices.firePeriod && !hot ? [notChecked('fire-resistance', FIRE, UNHEATED)] : []),
      ...this.gaps.map(({ id, clause, reason }) => notChecked(id, clause, reason)),
    ];
  }
}
