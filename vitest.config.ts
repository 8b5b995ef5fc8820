import { defineConfig } from 'vitest/config';

const suite = (name: string, testTimeout: number) => ({
  test: { name, include: [`tests/${name}/**/*.test.ts`], testTimeout, hookTimeout: testTimeout },
});

export default defineConfig({
  test: {
    // Each worker may hold a compiler of its own, which takes most of a gigabyte.
    maxWorkers: 2,
    maxConcurrency: 2,
    projects: [
      suite('unit', 180_000),
      suite('built', 600_000),
      suite('course', 600_000),
      suite('conformance', 1_200_000),
      suite('install', 1_200_000),
    ],
  },
});
