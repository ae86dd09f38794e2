// Loaded into a measured process, which then reports its peak memory and processor time on descriptor 3.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
