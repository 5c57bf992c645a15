// Preloaded into the CLI, to print its peak memory in kilobytes as the last line of standard error.
process.on('exit', () => console.error(`\n${process.resourceUsage().maxRSS}`));
