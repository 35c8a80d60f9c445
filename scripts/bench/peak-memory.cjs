// Preloaded into the measured process, to report its peak resident memory in bytes.
process.on('exit', () => require('node:fs').writeSync(2, `peak ${process.resourceUsage().maxRSS * 1024}\n`));
