import { Readable } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { feed } from '../../src/cli/program-input.ts';

test('endless input is passed on as far as the limit, and then ends the program', async () => {
  const piece = Buffer.alloc(1024 ** 2);
  const endless = new Readable({ read: () => endless.push(piece) });
  const program = { write: vi.fn(), closeInput: vi.fn() };
  expect(await feed(endless, program, 0.01)).toMatchObject({
    kind: 'limit',
    message: expect.stringContaining('input limit of 256 MiB'),
  });
  expect(program.write).toHaveBeenCalledTimes(256);
  expect(program.closeInput).not.toHaveBeenCalled();
});
