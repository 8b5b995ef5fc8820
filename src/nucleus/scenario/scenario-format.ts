// docs/scenarios.md describes this format.
import { z } from 'zod';
import { parseAs, validate } from '../../common/schema.ts';
import { count } from '../../common/text.ts';
import { isObject, type Json } from '../abi/abi-types.ts';
import { HEX_RULE, fromHexOrText, utf8 } from '../bytes.ts';
import { hexSchema, secondsSchema, snapshotSchema } from '../host/snapshot.ts';
import { NUCLEUS_LIMITS, limitSize } from '../nucleus-limits.ts';
import { patternFault } from './pattern.ts';

/** As the target of `upgrade`: the nucleus that the scenario is played on. */
export const SELF = '$self';
/** The code that is running. The panel deploys it again where a node would refuse. */
export const SAME = '$same';

const ACTIONS = ['post', 'get', 'advance', 'respond', 'upgrade', 'restart', 'storage'] as const;

function nestsWithin(value: unknown, levels: number): boolean {
  if (!Array.isArray(value) && !isObject(value)) return true;
  return levels > 0 && Object.values(value).every((part) => nestsWithin(part, levels - 1));
}

// Not `z.json()`, which overflows the stack on deep input and drops a key named __proto__.
const json = z.custom<Json>(
  (value) => value !== undefined && nestsWithin(value, NUCLEUS_LIMITS.valueDepth),
  `expected a value within the nesting limit of ${NUCLEUS_LIMITS.valueDepth} levels`,
);

const pattern = json.superRefine((value, context) => {
  const fault = patternFault(value);
  if (fault) context.addIssue({ code: 'custom', ...fault });
});

const text = z.string().min(1);

const expectSchema = z.strictObject({
  value: pattern.optional(),
  hex: hexSchema.optional(),
  /** The step returns an `Err` or panics. */
  refused: z.literal(true).optional(),
  error: z.union([z.int(), z.literal('allowed')], 'expected an error code or "allowed"').optional(),
  fired: pattern.optional(),
  entries: pattern.optional(),
  timers: pattern.optional(),
  requests: pattern.optional(),
  /** Whether storage is the same after the step as before it. */
  unchanged: z.boolean().optional(),
  log: z.union([text, z.array(text)], 'expected a text or a list of texts').optional(),
});

const respondSchema = z
  .strictObject({
    id: z.int().min(0).optional(),
    status: z.int().min(0).max(65_535).optional(),
    headers: z.record(z.string(), z.string()).optional(),
    body: z.string().optional(),
    bodyHex: hexSchema.optional(),
    fail: z.string().optional(),
  })
  .refine(
    ({ fail, status, headers, body, bodyHex }) =>
      fail === undefined || (status ?? headers ?? body ?? bodyHex) === undefined,
    'a request that fails has no status, headers or body',
  )
  .refine(({ body, bodyHex }) => body === undefined || !bodyHex, 'give body or bodyHex, not both');

/** Fields that suit only some actions. */
const BELONGS_TO: Record<string, readonly string[]> = {
  args: ['post', 'get'],
  payload: ['post', 'get'],
  value: ['post', 'get'],
  hex: ['post', 'get'],
  refused: ['post', 'get'],
  fired: ['advance'],
  entries: ['storage'],
};

const stepSchema = z
  .strictObject({
    post: text.optional(),
    get: text.optional(),
    args: z.array(json).optional(),
    payload: hexSchema.optional(),
    advance: secondsSchema.optional(),
    respond: respondSchema.optional(),
    upgrade: text.optional(),
    restart: z.literal(true, 'expected true').optional(),
    storage: z.string().refine(fromHexOrText, HEX_RULE).optional(),
    repeat: z.int().min(1).max(NUCLEUS_LIMITS.scenarioSteps).optional(),
    expect: expectSchema.optional(),
    /** What a failure of this step means, in the lesson's words. */
    why: text.optional(),
  })
  .superRefine((step, context) => {
    const complain = (message: string, ...path: string[]): void =>
      context.addIssue({ code: 'custom', message, path });
    const [action, second] = ACTIONS.filter((name) => step[name] !== undefined);
    if (!action || second) return complain(`a step needs exactly one of ${ACTIONS.join(', ')}`);
    if (step.args && step.payload) complain('give args or payload, not both', 'payload');
    const inExpect = Object.keys(step.expect ?? {}).map((key) => ['expect', key]);
    for (const path of [...Object.keys(step).map((key) => [key]), ...inExpect]) {
      const suited = BELONGS_TO[path.at(-1) ?? ''];
      if (suited?.includes(action) === false) complain(`only for ${suited.join(' and ')}`, ...path);
    }
  });

const scenarioSchema = z
  .strictObject({
    name: text.optional(),
    start: secondsSchema.optional(),
    /** Code to deploy first, in place of the nucleus under test. */
    from: text.optional(),
    state: snapshotSchema.optional(),
    steps: z.array(stepSchema),
  })
  .refine(({ start, state }) => start === undefined || !state, {
    message: 'a state has a clock of its own, so leave this out',
    path: ['start'],
  })
  .refine(
    ({ steps }) =>
      steps.reduce((sum, { repeat = 1 }) => sum + repeat, 0) <= NUCLEUS_LIMITS.scenarioSteps,
    {
      message: `over the limit of ${count(NUCLEUS_LIMITS.scenarioSteps)} steps, repeats included`,
      path: ['steps'],
    },
  );

export type Scenario = z.output<typeof scenarioSchema>;
export type Step = Scenario['steps'][number];
export type Expectations = z.output<typeof expectSchema>;

export function readScenario(text: string, file: string): Scenario {
  limitSize(file, utf8(text).length, 'scenario size', NUCLEUS_LIMITS.scenarioBytes);
  return validate(scenarioSchema, parseAs('JSON', JSON.parse, text, file), file);
}

/** The paths of the other code that a scenario deploys, relative to its file. */
export function otherCode({ from, steps }: Scenario): string[] {
  const paths = [from, ...steps.map(({ upgrade }) => upgrade)];
  return [...new Set(paths)].filter(
    (path): path is string => path !== undefined && path !== SELF && path !== SAME,
  );
}
