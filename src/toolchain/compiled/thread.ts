// The thread that links compiled code and runs it. It keeps the translated standard library.
import { messageOf } from '../../common/problem.ts';
import { inNode, parentPort } from '../../common/threads.ts';
import { archiveUnit } from '../../link/archive.ts';
import { objectUnit } from '../../link/elf/pieces.ts';
import { forwardingTo } from '../../link/glue.ts';
import { link } from '../../link/link.ts';
import { LinkError, unitOf, type Unit } from '../../link/unit.ts';
import { download } from '../download.ts';
import { loadDecoder, unpack } from '../unpack.ts';
import { execute } from './execute.ts';
import type { Order, Report } from './messages.ts';

const port = parentPort<Report, Order>();
let library: Promise<Unit[]>;
const crates = new Map<string, Unit[]>();

async function load({ base, decoder, library: asset }: Order & { type: 'load' }): Promise<Unit[]> {
  const quietly = (): void => undefined;
  const [packed] = await Promise.all([
    download(base, asset, quietly),
    inNode || download(base, decoder, quietly).then(loadDecoder),
  ]);
  return (await unpack(packed, asset)).map(([, bytes]) => archiveUnit(bytes));
}

async function carryOut(order: Exclude<Order, { type: 'load' }>): Promise<Report> {
  if (order.type === 'run')
    return { type: 'finished', ...(await execute(order.module, order.world, port.post)) };
  // The library comes first, since the decoder is loaded with it.
  const shared = [...(await library)];
  for (const { asset, packed } of order.crates) {
    const code =
      crates.get(asset.file) ??
      (await unpack(packed, asset)).map(([, bytes]) => archiveUnit(bytes));
    crates.set(asset.file, code);
    shared.push(...code);
  }
  shared.push(unitOf(order.traps.map((name) => forwardingTo(name, 'lab_trap'))));
  const units = order.objects.map(({ bytes, files }) =>
    objectUnit(bytes, { interruptible: true, files: new Set(files) }),
  );
  return { type: 'linked', module: link([...units, ...shared], order.options).slice() };
}

port.listen((order) => {
  if (order.type === 'load') return void (library = load(order)).catch(() => undefined);
  carryOut(order).then(port.post, (error: unknown) =>
    port.post(
      error instanceof LinkError
        ? { type: 'refused', message: error.message, missing: error.missing }
        : { type: 'failed', message: messageOf(error) },
    ),
  );
});
