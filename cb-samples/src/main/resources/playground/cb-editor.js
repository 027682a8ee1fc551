// A script editor for any page: Ace, joined to the editor API of a server. Whatever comes from the
// server goes into the page as text, never as markup.

import { modeFor } from './cb-mode.js';

const { Range } = ace.require('ace/range');
const { Autocomplete } = ace.require('ace/autocomplete');
const { HoverTooltip } = ace.require('ace/tooltip');

/** How long typing must pause before the server is asked, in milliseconds. */
const PAUSE = 200;

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function afterPause(work) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, PAUSE);
  };
}

const toRange = ({ start, end }) => Range.fromPoints(start, end);

export class CbEditor {
  #server;
  #onProblems;
  #language;
  #problems = [];
  #markers = [];
  #spotlight;
  #signature = element('div', 'cb-tip cb-signature');

  /**
   * @param container the element to fill
   * @param server takes an action and a request, and promises the answer
   * @param onProblems is told the diagnostics whenever the text has been checked
   */
  constructor(container, server, onProblems) {
    this.#server = server;
    this.#onProblems = onProblems;
    this.ace = ace.edit(container, {
      useWorker: false,
      newLineMode: 'unix',
      showPrintMargin: false,
      showFoldWidgets: false,
      enableKeyboardAccessibility: true,
      enableBasicAutocompletion: [this.#completer()],
      enableLiveAutocompletion: true,
    });
    this.ace.renderer.setScrollMargin(10, 10);
    this.#signature.hidden = true;
    document.body.append(this.#signature);

    const hover = new HoverTooltip();
    hover.setDataProvider((event) => this.#hover(hover, event));
    hover.addToEditor(this.ace);
    this.ace.on('change', afterPause(() => this.#check()));
    this.ace.on('changeSelection', afterPause(() => this.#showSignature()));
    this.ace.on('blur', () => (this.#signature.hidden = true));
    this.ace.commands.on('afterExec', ({ command, args }) => command.name === 'insertstring' && args === '.' && this.#offerMembers());
    this.ace.commands.addCommand({ name: 'definition', bindKey: 'F12', exec: () => this.#goToDefinition() });
  }

  get text() {
    return this.ace.getValue();
  }

  open(language, text) {
    this.#language = language;
    this.ace.session.setMode(modeFor(language));
    this.ace.session.setValue(text);
    this.#show([]);
  }

  /** Asks about the text. If that changes meanwhile, or the server fails, the answer is undefined. */
  async ask(action, details = {}) {
    const request = { language: this.#language, text: this.text, ...details };
    const answer = await this.#server(action, request);
    return request.text === this.text && request.language === this.#language ? answer : undefined;
  }

  select(range) {
    this.ace.selection.setRange(toRange(range));
    this.ace.renderer.scrollCursorIntoView();
    this.ace.focus();
  }

  /** Marks a range until another is marked, or none. */
  highlight(range) {
    this.ace.session.removeMarker(this.#spotlight);
    this.#spotlight = range && this.ace.session.addMarker(toRange(range), 'cb-spotlight', 'text');
  }

  apply(fix) {
    for (const edit of [...fix.edits].reverse()) {
      this.ace.session.replace(toRange(edit.range), edit.text);
    }
    this.ace.focus();
  }

  async #check() {
    const problems = await this.ask('check');
    if (problems) {
      this.#show(problems);
      this.#onProblems(problems);
    }
  }

  #show(problems) {
    const session = this.ace.session;
    this.#problems = problems;
    this.#markers.forEach((marker) => session.removeMarker(marker));
    this.#markers = problems.map((problem) => session.addMarker(this.#visible(problem), `cb-${problem.severity}`, 'text'));
    session.setAnnotations(problems.map(({ range, message, severity }) => ({ ...range.start, text: message, type: severity })));
  }

  /** What is missing has no width, so the character before it is marked. */
  #visible(problem) {
    const range = toRange(problem.range);
    if (range.isEmpty()) {
      range.start.column = Math.max(0, range.start.column - 1);
      range.end.column = range.start.column + 1;
    }
    return range;
  }

  /** Ace's own trigger does nothing while the list for the word before the dot is still awaited. */
  #offerMembers() {
    const popup = Autocomplete.for(this.ace);
    popup.detach();
    popup.autoShown = true;
    popup.showPopup(this.ace);
  }

  #completer() {
    return {
      identifierRegexps: [/[\w@\u00A2-\uFFFF]/],
      getCompletions: async (editor, session, position, prefix, done) => {
        const inNumber = /(^|[^\w.])\d+\.$/.test(session.getLine(position.row).slice(0, position.column));
        // Ace filters these by what is typed meanwhile, so they are still good if the text changes.
        const request = { language: this.#language, text: this.text, ...position };
        const offers = inNumber ? [] : ((await this.#server('complete', request)) ?? []);
        done(null, offers.map(({ text, kind, declaration }, index) => ({
          value: text,
          meta: kind,
          docText: kind === 'keyword' ? undefined : declaration,
          score: -index / offers.length,
        })));
      },
    };
  }

  async #hover(tooltip, event) {
    const position = event.getDocumentPosition();
    const problem = this.#problems.find((each) => this.#visible(each).contains(position.row, position.column));
    if (problem) {
      const content = element('div', 'cb-hover', element('div', '', problem.message), element('p', '', problem.hint ?? ''));
      tooltip.showForRange(this.ace, this.#visible(problem), content, event);
      return;
    }
    const meaning = await this.ask('hover', position);
    if (meaning) {
      const content = element('div', 'cb-hover', element('code', '', meaning.declaration), element('p', '', meaning.documentation ?? ''));
      tooltip.showForRange(this.ace, toRange(meaning.range), content, event);
    }
  }

  async #showSignature() {
    const position = this.ace.getCursorPosition();
    const call = this.ace.isFocused() && this.ace.selection.isEmpty() && (await this.ask('signature', position));
    const tip = this.#signature;
    tip.hidden = !call;
    if (call) {
      const { declaration, start, end, overloads } = call;
      tip.replaceChildren(
        declaration.slice(0, start),
        element('b', '', declaration.slice(start, end)),
        declaration.slice(end),
        element('small', '', overloads > 1 ? ` +${overloads - 1} more` : ''),
      );
      const { pageX, pageY } = this.ace.renderer.textToScreenCoordinates(position.row, position.column);
      tip.style.left = `${Math.max(8, Math.min(pageX - 120, innerWidth - tip.offsetWidth - 8))}px`;
      tip.style.top = `${pageY - tip.offsetHeight - 2}px`;
    }
  }

  async #goToDefinition() {
    const range = await this.ask('definition', this.ace.getCursorPosition());
    if (range) {
      this.select(range);
    }
  }
}
