import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { optionKey, type Quiz, type QuizOption } from '../../course/quiz.ts';
import { renderExample, renderOutcome } from './example-html.ts';

export interface Renderer {
  block(markdown: string): ElementContent[];
  inline(markdown: string): ElementContent[];
}

function labelOf(option: QuizOption, render: Renderer): (ElementContent | string)[] {
  if (option.text) return render.inline(option.text);
  if (option.prints?.trim()) return ['It prints ', h('code.printed', option.prints.trim())];
  if (option.prints !== undefined) return ['It prints nothing.'];
  if (option.compiles) return ['It compiles.'];
  return [option.error ? 'It does not compile.' : 'It panics.'];
}

/** Each option is a `details`, so that a quiz can be answered without any script. */
export function renderQuiz(quiz: Quiz, render: Renderer): Element {
  const options = quiz.options
    .map((option) => ({ option, key: optionKey(quiz, option) }))
    .sort((a, b) => a.key.localeCompare(b.key));
  return h('nl-quiz.quiz', { id: `quiz-${quiz.id}`, dataQuiz: quiz.id }, [
    h('div.quiz-question', render.block(quiz.question)),
    quiz.example && renderExample(quiz.example, 'elsewhere'),
    ...options.map(({ option, key }, at) => {
      const tone = option.correct ? 'right' : 'wrong';
      const dataLetter = String.fromCharCode('A'.charCodeAt(0) + at);
      return h('details', { class: `option ${tone}`, dataOption: key }, [
        h('summary', { dataLetter }, h('span', labelOf(option, render))),
        h('strong.option-mark', option.correct ? 'Right.' : 'Not so.'),
        h('div', { class: `option-why ${tone}`, dataLetter }, render.block(option.why)),
      ]);
    }),
    quiz.example && renderOutcome(quiz.example),
  ]);
}
