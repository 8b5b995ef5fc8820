import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// What each folder of src/ may import. docs/architecture.md draws the same picture.
const belowLabs = ['common', 'link', 'toolchain', 'cargo', 'expand', 'build', 'nucleus'];
const belowUi = [...belowLabs, 'inspect', 'labs', 'course', 'learner', 'search'];
const layers = {
  common: [],
  link: ['common'],
  toolchain: ['common', 'link'],
  cargo: ['common', 'link', 'toolchain'],
  expand: ['common', 'link', 'toolchain', 'cargo'],
  build: ['common', 'link', 'toolchain', 'cargo', 'expand'],
  nucleus: ['common', 'link', 'toolchain', 'cargo', 'expand', 'build'],
  inspect: ['common', 'link', 'toolchain', 'cargo', 'expand', 'build'],
  labs: belowLabs,
  course: [...belowLabs, 'inspect', 'labs'],
  learner: [...belowLabs, 'labs'],
  search: ['common'],
  cli: belowUi,
  ui: belowUi,
  site: [...belowUi, 'ui'],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const barred = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const regex = `^(\\.\\./)+(${barred.join('|')})/`;
  const message = `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
  const noDom = ['document', 'window'].map((name) => ({
    name,
    message: 'Nothing below src/ui touches the DOM.',
  }));
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-globals': ['error', ...(layer === 'ui' || layer === 'site' ? [] : noDom)],
    },
  };
});

export default defineConfig(
  { ignores: ['dist/', '.astro/', '.cache/', 'test-results/', '**/target/'] },
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "JSXAttribute[name.name='dangerouslySetInnerHTML'], AssignmentExpression[left.property.name=/^(inner|outer)HTML$/]",
          message: "A learner's text stays text: build nodes, do not parse HTML.",
        },
      ],
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layerRules,
);
