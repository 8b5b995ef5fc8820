import { dirname, join, relative, resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { readProjectAt } from '../cargo/from-disk.ts';
import { isFolder, listFolders, readBytes } from '../common/disk.ts';
import { Problem, messageOf } from '../common/problem.ts';
import { BuildError, type NucleusCode } from '../nucleus/engine.ts';
import { NUCLEUS_ID } from '../nucleus/host/call-context.ts';
import { DataFolder } from '../nucleus/rpc/data-folder.ts';
import { LocalNode } from '../nucleus/rpc/local-node.ts';
import { allowedHost } from '../nucleus/rpc/outbound.ts';
import { toSs58 } from '../nucleus/rpc/ss58.ts';
import { rpcServer } from '../nucleus/rpc/transport.ts';
import { wasmCode } from '../nucleus/wasm/code.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import { EXIT, TIME_LIMIT, TIME_LIMIT_HELP, secondsOf, withWorkshop } from './context.ts';
import type { CliCommand } from './context.ts';
import { ADDRESS, addressOf, listen } from './listen.ts';
import { isWasm, printLogLine } from './play.ts';
import { watchFolders } from './watch.ts';

const DEFAULT_PORT = 9944;

/** The nucleus as it is on the disk at one moment. */
interface Version {
  code: NucleusCode;
  /** What the code is made from. */
  contents: unknown;
  /** Those that hold its files. */
  folders: string[];
}

function foldersOf(path: string, files: string[], inWorkspace = ''): string[] {
  const top = isFolder(path) ? resolve(path, relative(inWorkspace, '')) : dirname(path);
  const holding = files.map((file) => dirname(resolve(top, file)));
  return [...new Set([resolve(top), ...holding])];
}

/** A new module may appear in a folder that had no source before. */
function withSubfolders(folders: string[]): Set<string> {
  const below = folders.flatMap((folder) =>
    listFolders(folder)
      .filter((name) => name !== 'target' && name !== 'node_modules')
      .map((name) => join(folder, name)),
  );
  return new Set([...folders, ...below]);
}

function upgradeOnChange(
  { host }: LocalNode,
  first: Version,
  read: () => Version,
  data = '',
): void {
  let { contents, folders } = first;

  /** Nothing, unless it differs from the last. A fault counts as contents, and so is told once. */
  function changedCode(): NucleusCode | undefined {
    const before = contents;
    try {
      const version = read();
      ({ contents, folders } = version);
      return isDeepStrictEqual(contents, before) ? undefined : version.code;
    } catch (error) {
      if ((contents = messageOf(error)) === before) return undefined;
      throw error;
    }
  }

  const watched = (): string[] =>
    [...withSubfolders(folders)].filter((folder) => !data || folder !== resolve(data));
  watchFolders(watched, async () => {
    try {
      const code = changedCode();
      if (!code) return;
      // Built out of turn, so that the old code goes on answering meanwhile.
      const { instance, warnings } = await code.instantiate();
      instance.close();
      process.stderr.write(renderAll(warnings));
      await host.upgrade(code, { onlyIfChanged: true });
      console.log('Upgraded.');
    } catch (error) {
      console.error(`${messageOf(error).trimEnd()}\nNot upgraded. The old code is still running.`);
    }
  });
}

const stopSignal = (): Promise<unknown> =>
  new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));

export const node: CliCommand = {
  usage: 'node NUCLEUS [--port N] [--host H] [--data FOLDER] [--allow-http HOST]',
  summary: "Serves one nucleus over a node's JSON-RPC, and upgrades it when its files change.",
  details: `  NUCLEUS         a .rs file, a crate's folder or a .wasm
  --port N        the port for HTTP and WebSocket (default ${DEFAULT_PORT}; 0 picks a free one)
  --host H        the address to listen on (default 127.0.0.1)
  --data FOLDER   keeps storage there; starting again on it is a restart
  --allow-http H  sends the nucleus's requests to this host or host:port; repeat it for more
${TIME_LIMIT_HELP}

The methods are nucleus_get and nucleus_post, with [id, endpoint, hex], and nucleus_abi, with [id].
Logs go to stderr. Ctrl-C stops it.`,

  async run(args, installation) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        ...ADDRESS,
        ...TIME_LIMIT,
        data: { type: 'string' },
        'allow-http': { type: 'string', multiple: true },
      },
    });
    const [path, ...extra] = positionals;
    if (!path || extra.length > 0) {
      throw new Problem('"node" takes one nucleus.', `Usage: nucleus-lab ${this.usage}`);
    }
    if (values.data === '') throw new Problem('--data is empty.', 'Give the path of a folder.');
    const { port, host } = addressOf(values, DEFAULT_PORT);
    const seconds = secondsOf(values['time-limit']);
    const allowed = (values['allow-http'] ?? []).map(allowedHost);

    const serve = async (read: () => Version): Promise<number> => {
      const first = read();
      const data = values.data === undefined ? undefined : await DataFolder.open(values.data);
      const local = new LocalNode({ data, allowed, seconds, onLog: printLogLine });
      const { server, close } = rpcServer(local.host, () => local.logText, host);
      try {
        // A port that is taken must be found out before #[init] has changed the data.
        const url = await listen(server, port, host);
        process.stderr.write(renderAll((await local.start(first.code)).warnings));
        upgradeOnChange(local, first, read, values.data);
        const stopped = stopSignal();
        console.log(`The node is at ${url} and ${url.replace('http', 'ws')}
The nucleus's id is ${toSs58(NUCLEUS_ID)}`);
        await stopped;
        return EXIT.ok;
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        process.stderr.write(error.message);
        return EXIT.failed;
      } finally {
        close();
        await local.close();
        data?.close();
      }
    };

    if (isWasm(path)) {
      return serve(() => {
        const contents = readBytes(path);
        const code = wasmCode(contents, installation.wasmWorker, path);
        return { code, contents, folders: [dirname(resolve(path))] };
      });
    }
    return withWorkshop(installation, { seconds }, (workshop) =>
      serve(() => {
        const { project } = readProjectAt(path, 'nucleus');
        const folders = foldersOf(path, Object.keys(project.files), project.folder);
        return { code: workshop.source(project.files, project), contents: project.files, folders };
      }),
    );
  },
};
