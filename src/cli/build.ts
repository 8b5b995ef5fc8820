import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readProjectAt } from '../cargo/from-disk.ts';
import { Problem, messageOf } from '../common/problem.ts';
import { formatSize } from '../common/text.ts';
import { BuildError } from '../nucleus/engine.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import { EXIT, TIME_LIMIT, secondsOf, withWorkshop, type CliCommand } from './context.ts';

function save(path: string, wasm: Uint8Array): void {
  try {
    writeFileSync(path, wasm);
  } catch (error) {
    throw new Problem(
      `Cannot write ${path} (${messageOf(error)}).`,
      'Give --out a file in a folder that exists and that you may write to.',
    );
  }
}

export const build: CliCommand = {
  usage: 'build NUCLEUS [--out FILE.wasm]',
  summary: 'Compiles a nucleus to a .wasm that a node can load. It needs no Cargo.',
  details: `  NUCLEUS         a .rs file or a crate's folder
  --out FILE      where to write it (default: the crate's name, in the current folder)
  --time-limit S  seconds that compiling may take

It is the module that Deploy runs in the page. Cargo's own build is smaller and faster.`,

  async run(args, installation) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...TIME_LIMIT, out: { type: 'string' } },
    });
    const [nucleus, ...extra] = positionals;
    if (!nucleus || extra.length > 0) {
      throw new Problem('"build" takes one nucleus.', `Usage: nucleus-lab ${this.usage}`);
    }
    // This also keeps a slip from overwriting the source.
    if (values.out !== undefined && !/\.wasm$/i.test(values.out)) {
      throw new Problem(`--out cannot be "${values.out}".`, 'Give a name that ends in .wasm.');
    }
    const seconds = secondsOf(values['time-limit']);
    const { project } = readProjectAt(nucleus, 'nucleus');
    try {
      const { wasm, fileName, warnings } = await withWorkshop(
        installation,
        { seconds },
        (workshop) => workshop.source(project.files, project).build({ seconds }),
      );
      process.stderr.write(renderAll(warnings));
      const path = values.out ?? fileName;
      save(path, wasm);
      console.log(`Wrote ${path} (${formatSize(wasm.length)}).`);
      return EXIT.ok;
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      process.stderr.write(error.message);
      return EXIT.failed;
    }
  },
};
