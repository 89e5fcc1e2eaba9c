// Loaded into each process of a check. It adds that process's peak resident memory, in bytes, to a file.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    require('node:fs').appendFileSync(process.env.PEAK_MEMORY_FILE, `${process.resourceUsage().maxRSS * 1024}\n`);
  });
}
