// The shape of Cargo.toml. Keys that are not listed here are kept, so that they can be named.
import { parse } from 'smol-toml';
import { z } from 'zod';
import { parseAs, validate } from '../common/schema.ts';
import { EDITIONS } from '../toolchain/types.ts';

const text = z.string().optional();
const flag = z.boolean().optional();
const words = z.array(z.string());

const dependency = z.preprocess(
  (given) => (typeof given === 'string' ? { version: given } : given),
  z.object({
    version: text,
    package: text,
    path: text,
    workspace: flag,
    optional: flag,
    features: words.default([]),
    'default-features': flag,
    default_features: flag,
  }),
);
const dependencies = z.record(z.string(), dependency).default({});
const dependencyTables = { dependencies, 'dev-dependencies': dependencies };

const EDITION_WORDS = 'expected "2015", "2018", "2021" or "2024"';
const edition = z.enum(EDITIONS, EDITION_WORDS);
const inherited = z.object({ workspace: z.literal(true) });

const target = z.object({
  name: z
    .string()
    .regex(/^[\p{L}\d_-]+$/u, 'use letters, digits, - and _')
    .optional(),
  path: text,
  edition: edition.optional(),
  test: flag,
  doctest: flag,
  harness: flag,
  'required-features': words.default([]),
});
const targets = z.array(target).default([]);

const checks = { 'overflow-checks': flag, 'debug-assertions': flag };
const profile = z.looseObject({
  ...checks,
  panic: text,
  package: z.record(z.string(), z.object(checks)).default({}),
});

const level = z.enum(['allow', 'warn', 'deny', 'forbid']);
const lint = z.preprocess(
  (given) => (typeof given === 'string' ? { level: given } : given),
  z.object({ level, priority: z.number().default(0) }),
);
const lints = z
  .object({ workspace: flag, rust: z.record(z.string(), lint).default({}) })
  .prefault({});

const cargoToml = z.looseObject({
  package: z
    .looseObject({
      name: z.string().regex(/^[\p{L}_][\p{L}\d_-]*$/u, 'use letters, digits, - and _'),
      version: z.union([z.string(), inherited]).optional(),
      edition: z.union([edition, inherited], EDITION_WORDS).optional(),
      workspace: text,
      build: z.union([z.string(), z.boolean()]).optional(),
      'default-run': text,
      autolib: flag,
      autobins: flag,
      autotests: flag,
      autoexamples: flag,
    })
    .optional(),
  lib: target
    .extend({
      name: z
        .string()
        .regex(/^[\p{L}_][\p{L}\d_]*$/u, 'use letters, digits and _')
        .optional(),
      'crate-type': words.optional(),
      'proc-macro': flag,
    })
    .optional(),
  bin: targets,
  test: targets,
  example: targets,
  ...dependencyTables,
  target: z.record(z.string(), z.object(dependencyTables)).default({}),
  features: z.record(z.string(), words).default({}),
  lints,
  workspace: z
    .object({
      members: words.default([]),
      'default-members': words.optional(),
      exclude: words.default([]),
      dependencies,
      package: z.looseObject({ version: text, edition: edition.optional() }).default({}),
      lints,
    })
    .optional(),
  profile: z.record(z.string(), profile).default({}),
});

export type CargoToml = z.output<typeof cargoToml>;
export type Dependency = z.output<typeof dependency>;
export type TargetTable = z.output<typeof target>;
export type WorkspaceTable = NonNullable<CargoToml['workspace']>;

export function readCargoToml(source: string, file: string): CargoToml {
  return validate(cargoToml, parseAs('TOML', parse, source, file), file);
}
