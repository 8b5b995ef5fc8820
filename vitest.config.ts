import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const WHOLE_COURSE = /(course\/documents-\d|conformance\/(current-rust|both-engines|stepping))\./;

/** Vitest takes a short file for a quick one, which would leave these to the end, on one core. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = ({ moduleId }: TestSpecification): number => Number(WHOLE_COURSE.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

const suite = (name: string, testTimeout: number) => ({
  test: { name, include: [`tests/${name}/**/*.test.ts`], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    // Each worker may hold a compiler of its own, which takes most of a gigabyte.
    maxWorkers: 2,
    maxConcurrency: 2,
    sequence: { sequencer: LongestFirst },
    projects: [
      suite('unit', 180_000),
      suite('built', 600_000),
      suite('course', 600_000),
      suite('conformance', 1_200_000),
      suite('install', 1_200_000),
    ],
  },
});
