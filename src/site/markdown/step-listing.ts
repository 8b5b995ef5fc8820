// An example with the flag `steps`: one step of its recorded run. A script later makes it move.
import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Example } from '../../course/example.ts';
import { firstStepOf } from '../../course/views.ts';
import { traceOf } from '../../inspect/steps/recorded-trace.ts';
import { StepView } from '../../ui/inspect/steps/StepView.tsx';
import { staticView } from './static-view.ts';

export function renderSteps(example: Example, recording: string): Element {
  const trace = traceOf(recording);
  const hidden = Object.fromEntries(
    example.listings.map(({ path, lines }) => [
      path,
      lines.flatMap(({ hidden }, at) => (hidden ? [at + 1] : [])),
    ]),
  );
  const view = StepView({ trace, files: example.files, hidden, at: firstStepOf(example, trace) });
  return h('div.example-steps', { dataTrace: recording }, h('div', staticView(view)));
}
