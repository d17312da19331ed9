import { Question, QuestionItem } from './s2';

/** SoSci's `SoSciTools`, as far as questionnaires use it. */
export function sosciTools(form: HTMLFormElement, s2: Record<string, Question>) {
  const submitPage = () =>
    void form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true }));
  // A form that is really sent navigates, which destroys the page. The author's own forms go nowhere.
  HTMLFormElement.prototype.submit = function submit() {
    if (this === form) submitPage();
  };
  addEventListener('submit', (event) => event.target === form || event.preventDefault(), { capture: true });

  function showButtons(display: string): void {
    for (const button of form.querySelectorAll<HTMLElement>('#submit0, #buttonBack'))
      button.style.display = display;
  }

  /** A check that returns false keeps the page, unless it is left by Back or a jump button. */
  function attachCheck(check: () => unknown): void {
    form.addEventListener('submit', (event) => {
      const isNext = !event.submitter?.matches('[name=submitBack], [name=submitGo]');
      if (isNext && check() === false) event.preventDefault();
    });
  }

  const eventName = (type: string) => type.replace(/^on/, '');

  return {
    Question,
    QuestionItem,
    questionnaire: { ...s2, submit: submitPage, attachCheck },
    getForm: () => form,
    submitPage,
    submitButtonsHide: () => showButtons('none'),
    submitButtonsDisplay: () => showButtons(''),
    attachEvent: (target: EventTarget, type: string, listener: EventListener) =>
      target.addEventListener(eventName(type), listener),
    detachEvent: (target: EventTarget, type: string, listener: EventListener) =>
      target.removeEventListener(eventName(type), listener),
  };
}
