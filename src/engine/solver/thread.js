// Plain JavaScript, because a worker thread loads it without any TypeScript loader. Types are in thread.d.ts.

export function instantiate(module, memory, keepPanel = () => {}) {
  return new WebAssembly.Instance(module, { env: { memory }, host: { keepPanel } }).exports;
}

export function factorShare({ module, memory, address, blockLength }, thread) {
  const panels = new Map();
  let free = new Float64Array(0);

  function keepPanel(front, panelAddress, length) {
    if (length > free.length) free = new Float64Array(Math.max(length, blockLength));
    const panel = free.subarray(0, length);
    free = free.subarray(length);
    // WebAssembly hands over addresses from 2 GiB up as negative numbers.
    panel.set(new Float64Array(memory.buffer, panelAddress >>> 0, length));
    panels.set(front, panel);
  }

  const kernels = instantiate(module, memory, keepPanel);
  try {
    kernels.factorFronts(address, thread);
  } catch (error) {
    kernels.abandon(address);
    throw error;
  }
  return panels;
}
