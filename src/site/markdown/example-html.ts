import type { Element } from 'hast';
import { h } from 'hastscript';
import { Problem } from '../../common/problem.ts';
import { needsCrates, type Example, type Flags } from '../../course/example.ts';
import type { Output } from '../../course/output.ts';
import { isProgram, keyOf } from '../../course/recorded.ts';
import { borrowErrorsIn } from '../../inspect/borrows/borrow-errors.ts';
import { layOutCompilerText } from '../../ui/console/compiler-text.ts';
import { CLEAR_SCREEN } from '../../ui/console/output-tail.ts';
import { OFFER } from '../../ui/inspect/borrow-offer.ts';
import { outputs, thisBuild } from '../course.ts';
import { renderBorrows } from './borrow-listing.ts';
import { actionButton, renderListings } from './listing.ts';
import { renderSteps } from './step-listing.ts';

function badgeOf(flags: Flags): [text: string, tone: string] | undefined {
  if (flags.error) return ['Does not compile', 'bad'];
  if (flags.panics) return ['Panics', 'bad'];
  if (flags.ub) return ['Undefined behaviour', 'bad'];
  if (flags.limit) return ['Never finishes', 'bad'];
  if (flags.nucleus) return ['Nucleus', 'nucleus'];
  if (flags.test) return ['Tests', 'plain'];
  if (flags.checked) return ['Checked mode', 'plain'];
  return flags.edition ? [`Edition ${flags.edition}`, 'plain'] : undefined;
}

function recordedOutput(example: Example): Output {
  const output = outputs[keyOf(example)];
  if (output) return output;
  const [file] = example.origin.split(/[:#]|\/lab\.yaml/);
  throw new Problem(
    `${example.origin}: its output is not recorded.`,
    `Run: npm run record -- ${file}`,
  );
}

const renderCompilerText = (text: string, kind = ''): Element =>
  h(
    `pre.compiler${kind}`,
    layOutCompilerText<Element>(text, (attributes, children) => h('span', attributes, children)),
  );

/** What the example gave when it was recorded, if it gave anything. */
export function renderOutcome(example: Example): Element | undefined {
  if (!isProgram(example)) return undefined;
  const output = recordedOutput(example);
  const { compiler, stderr, message } = output;
  const stdout = output.stdout?.split(CLEAR_SCREEN).at(-1);
  if (!(compiler ?? stdout ?? stderr ?? message)) return undefined;
  const title = output.result === 'compile-error' ? 'The compiler says' : 'Output';
  return h('div.console.recorded', [
    h('div.console-title', example.flags.varies ? 'Output of one run' : title),
    compiler && renderCompilerText(compiler),
    (stdout ?? stderr) && h('pre', { tabIndex: 0 }, stdout, stderr && h('span.c-stderr', stderr)),
    message && renderCompilerText(message, '.c-error'),
  ]);
}

/** A view that was recorded needs no compiler. */
const viewButton = (view: string, label: string, recorded: boolean): Element =>
  actionButton(view, label, {
    dataView: view,
    ariaPressed: String(recorded),
    dataReachesCompiler: !recorded,
  });

function renderActions({ flags, listings }: Example, runnable: boolean): Element {
  const badge = badgeOf(flags);
  const hasHidden = listings.some(({ lines }) => lines.some(({ hidden }) => hidden));
  const run = flags.nucleus ? 'Deploy' : 'Run';
  return h('div.bar', [
    runnable ? actionButton('run', run, { class: 'primary needs-script' }) : null,
    runnable ? actionButton('edit', 'Edit') : null,
    runnable ? viewButton('borrows', 'Show borrows', flags.borrows ?? false) : null,
    runnable && !flags.nucleus ? viewButton('steps', 'Step through', !!flags.steps) : null,
    badge && h('span', { class: `badge ${badge[1]}` }, badge[0]),
    h('span.spacer'),
    hasHidden ? actionButton('reveal', 'Hidden lines', { ariaPressed: 'false' }) : null,
    actionButton('copy', 'Copy'),
    runnable ? actionButton('playground', 'Playground', { ariaLabel: 'Open in playground' }) : null,
  ]);
}

/** The outcome is `folded` where the reader is to predict it, and `elsewhere` in a quiz. */
export function renderExample(
  example: Example,
  outcome: 'shown' | 'folded' | 'elsewhere' = 'shown',
): Element {
  const { flags, listings } = example;
  if (flags.fragment)
    return h('div.snippet', renderListings(listings), actionButton('copy', 'Copy'));
  const output = isProgram(example) ? recordedOutput(example) : undefined;
  const recorded = outcome === 'elsewhere' ? undefined : renderOutcome(example);
  const numbered = recorded && output && (output.result !== 'ok' || output.compiler);
  const obstacle = flags.cargo
    ? `${flags.cargo.replace(/\.?$/, '.')} It was run with Cargo.`
    : needsCrates(example) && thisBuild.cratesLeftOut;
  if (!obstacle && !flags.borrows && borrowErrorsIn(output?.compiler ?? '')) {
    const offer = actionButton('collision', OFFER, { class: 'link needs-script' });
    recorded?.children.push(h('div.diagnostic-links', offer));
  }
  const settings = {
    mode: flags.nucleus ? 'nucleus' : flags.test ? 'test' : 'program',
    checked: flags.checked ?? !!flags.ub,
    stdin: flags.stdin,
    edition: flags.edition,
  };
  return h(
    'nl-example',
    {
      className: [
        'example',
        ...(numbered ? ['numbered'] : []),
        ...(flags.borrows ? ['drawn'] : []),
        ...(flags.steps ? ['stepped'] : []),
      ],
      dataSettings: JSON.stringify(settings),
    },
    [
      h('div.example-page', [
        h('div.example-code', renderListings(listings)),
        output?.borrows && renderBorrows(example, output.borrows),
        output?.steps && renderSteps(example, output.steps),
        flags.stdin &&
          h(
            'div.console.example-input',
            h('div.console-title', 'Input'),
            h('pre', { tabIndex: 0 }, flags.stdin),
          ),
        obstacle ? h('p.example-note', h('strong', 'Not runnable here: '), obstacle) : null,
        renderActions(example, !obstacle),
        outcome === 'folded' && recorded
          ? h('details.prediction', h('summary', 'Show the output'), recorded)
          : recorded,
      ]),
    ],
  );
}
