// The command line, run from source: `npm run cli -- …`.
import { checkout } from './checkout.ts';
import { runCli } from './dispatch.ts';

await runCli(process.argv.slice(2), checkout);
