import { answerQuiz, quizAnswers } from '../../learner/progress.ts';
import { store } from '../learner-store.ts';
import { closest, element } from './dom.ts';

/**
 * Remembers which options were tried. Without a script each option opens to show its reason; here
 * the reasons go below them all, the latest first, so that no option moves under the pointer.
 */
export class QuizElement extends HTMLElement {
  connectedCallback(): void {
    if (this.querySelector('.quiz-reasons')) return;
    const quiz = this.dataset.quiz ?? '';
    const reasons = element('div', { className: 'quiz-reasons', ariaLive: 'polite' });
    const options = [...this.querySelectorAll<HTMLDetailsElement>('details.option')];
    options.at(-1)?.after(reasons);

    // A review asks the question anew, and keeps the answer itself.
    const isReview = this.closest('nl-review') !== null;
    const tried = isReview ? [] : quizAnswers(store, quiz);
    for (const option of options) {
      const why = option.querySelector<HTMLElement>('.option-why');
      if (!why) continue;
      const showReason = (): void => (option.open ? reasons.prepend(why) : why.remove());
      option.open ||= tried.includes(option.dataset.option ?? '');
      option.ontoggle = showReason;
      showReason();
    }
    this.onclick = (event) => {
      const option = closest(event, 'summary')?.parentElement?.dataset.option;
      if (option && !isReview) answerQuiz(store, quiz, option);
    };
  }
}
