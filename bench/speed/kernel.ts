// The solver's product kernel against what the core can do with 128-bit multiplies and adds that never leave its registers.
import { instantiate } from '../../src/engine/solver/thread.js';
import { borrowMemory, kernelModule, Layout } from '../../src/engine/solver/workspace.js';
import { atLeast, type Bench, type Row } from './row.js';

/** Enough to hide the latency of each operation, and few enough to stay in registers. */
const CHAINS = Array.from({ length: 6 }, (_, chain) => chain);
const PEAK_TURNS = 200_000;
/** As the update of a front with 128 pivots is formed: eight strips pass over 128 KiB of its panel. */
const [DEPTH, TILES, STRIPS, REPEATS] = [128, 32, 8, 6];
/** Each takes under a millisecond, so that some are not interrupted even on a busy machine. */
const BURSTS_PER_ROUND = 300;

const each = (line: (chain: number) => string): string => CHAINS.map(line).join('');

const PEAK = `export function run(turns: i32, one: f64): f64 {
  ${each((k) => `let product${k} = f64x2.splat(one); let sum${k} = f64x2.splat(one - 1);`)}
  for (let turn = turns; turn > 0; turn--) {
    ${each((k) => `product${k} = f64x2.mul(product${k}, product${k}); sum${k} = f64x2.add(sum${k}, sum${k});`)}
  }
  return 0 ${each((k) => `+ f64x2.extract_lane(product${k}, 0) + f64x2.extract_lane(sum${k}, 1)`)};
}`;
const FUSED = 'export function run(a: v128): v128 { return f64x2.relaxed_madd(a, a, a); }';

async function compiled(source: string, enable: string[]): Promise<Uint8Array<ArrayBuffer>> {
  const asc = await import('assemblyscript/asc');
  const { binary, stderr } = await asc.compileString(source, { optimizeLevel: 0, runtime: 'stub', enable });
  if (!binary) throw new Error(stderr.toString());
  return new Uint8Array(binary);
}

async function peakBurst(): Promise<() => number> {
  const { instance } = await WebAssembly.instantiate(await compiled(PEAK, ['simd']));
  const run = instance.exports.run as (turns: number, one: number) => number;
  return () => {
    run(PEAK_TURNS, 1);
    return PEAK_TURNS * CHAINS.length * 4;
  };
}

function kernelBurst(): () => number {
  const layout = new Layout(0);
  const stripBytes = 32 * DEPTH;
  const [left, right, target] = [STRIPS * stripBytes, TILES * stripBytes, STRIPS * TILES * 128].map((bytes) =>
    layout.reserve(bytes),
  );
  const memory = borrowMemory(layout);
  const numbers = new Float64Array(memory.buffer, 0, target / 8);
  for (let at = 0; at < numbers.length; at++) numbers[at] = Math.sin(at);
  const { negatedProducts } = instantiate(kernelModule(), memory);
  return () => {
    for (let call = 0; call < REPEATS * STRIPS; call++) {
      const strip = call % STRIPS;
      negatedProducts(target + strip * TILES * 128, left + strip * stripBytes, right, DEPTH, TILES);
    }
    return REPEATS * STRIPS * TILES * DEPTH * 32;
  };
}

export async function kernelRows({ rounds }: Bench): Promise<Row[]> {
  const bursts = [await peakBurst(), kernelBurst()];
  const hasFused = WebAssembly.validate(await compiled(FUSED, ['simd', 'relaxed-simd']));
  const best = [0, 0];
  for (let turn = 0; turn < rounds * BURSTS_PER_ROUND; turn++) {
    for (const [index, burst] of bursts.entries()) {
      const start = performance.now();
      const flops = burst();
      best[index] = Math.max(best[index], flops / (performance.now() - start) / 1e6);
    }
  }
  const [peak, kernel] = best;
  const fused = hasFused
    ? 'this Node has fused multiply-add, which neither uses'
    : 'this Node has no fused multiply-add';
  const figures = `${kernel.toFixed(1)} of ${peak.toFixed(1)} Gflop/s; ${fused}`;
  return [atLeast("Dense kernel over the core's 128-bit peak", kernel / peak, 0.8, figures)];
}
