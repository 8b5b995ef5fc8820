// Each runaway, in an endpoint and in a timer, from source and as the .wasm that Cargo builds.
import { describe, expect, onTestFinished, test } from 'vitest';
import { readText } from '../../src/common/disk.ts';
import { installedParserFiles } from '../../src/expand/parser-files.ts';
import { Host } from '../../src/nucleus/host/host.ts';
import { sourceCode } from '../../src/nucleus/source/source.ts';
import { wasmCode } from '../../src/nucleus/wasm/code.ts';
import { buildCrates, nucleusCrate } from '../support/cargo.ts';
import { useToolchain } from '../support/toolchain.ts';
import { WASM_WORKER } from '../support/wasm.ts';

const crate = nucleusCrate(readText('tests/support/rules/runaways.rs'));

describe.for([
  sourceCode(await useToolchain(), crate, installedParserFiles()),
  wasmCode((await buildCrates({ crate })).crate, WASM_WORKER),
])('$engine', (code) => {
  const fromSource = code.engine === 'source';

  async function deployed() {
    const host = new Host({ seconds: 150 });
    onTestFinished(() => host.close());
    await host.deploy(code);
    return host;
  }

  test.for([
    ['time', /time limit of 3 seconds/, 3],
    ['stack', /stack overflow/i],
    ['memory', /out of memory/],
    ['output', /output limit/],
    ['storage', /storage limit/],
    ['timers', /pending timers/],
    // wasm32 has no way to wait, so there it is a loop like any other.
    fromSource ? ['waiting', /deadlock/i] : ['waiting', /time limit/, 3],
  ])('%s', async ([how, message, seconds]) => {
    const host = await deployed();
    const inEndpoint = () => host.call('post', 'now', [how], { seconds });
    const inTimer = async () => {
      await host.deploy(code);
      await host.call('post', 'soon', [how]);
      return host.advance(1, { seconds });
    };
    for (const runAway of [inEndpoint, inTimer]) {
      const { error } = await runAway();
      expect(error).toMatchObject({ cause: 'limit', message: expect.stringMatching(message) });
      if (fromSource) expect(error.message).toContain(`src/lib.rs, line ${error.place.line}.`);
      expect((await host.call('get', 'before', [])).value).toBe(how);
      expect(host.timers).toEqual([]);
    }
  });

  test('a timer that sets itself with no delay fires once a second', async () => {
    const host = await deployed();
    await host.call('post', 'soon', ['no delay']);
    const { fired, error } = await host.advance(5);
    expect([fired.length, error]).toEqual([5, undefined]);
  });
});
