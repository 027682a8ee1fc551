// The page around the editor: examples, running, and the compiler's views.

import { CbEditor, element } from './cb-editor.js';
import { EXAMPLES, ITEMS } from './examples.js';

const byId = (id) => document.getElementById(id);
const tabs = [...document.querySelectorAll('[role=tab]')];

/** What has been typed over each example, which lasts as long as the page. */
const drafts = new Map();
let example;
let view = '';

async function server(action, request) {
  try {
    const response = await fetch(`api/${action}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(request),
    });
    if (response.ok) {
      return await response.json();
    }
    showVerdict('error', await response.text());
  } catch {
    showVerdict('error', 'The server does not answer. Is cb play still running?');
  }
  return undefined;
}

const editor = new CbEditor(byId('editor'), server, (problems) => {
  showProblems(problems);
  showView();
  const hasErrors = document.body.classList.toggle('has-errors', problems.some(({ severity }) => severity === 'error'));
  // A rule is small, so its answer follows the typing.
  if (example.language === 'rule' && !hasErrors) {
    run();
  }
});

function showVerdict(severity, text) {
  byId('verdict').className = severity;
  byId('verdict').textContent = text;
}

function showProblems(problems) {
  const counts = ['error', 'warning']
    .map((severity) => [severity, problems.filter((problem) => problem.severity === severity).length])
    .filter(([, count]) => count > 0);
  const summary = counts.map(([severity, count]) => `${count} ${severity}${count > 1 ? 's' : ''}`).join(', ');
  showVerdict(counts[0]?.[0] ?? '', summary || 'No problems');
  byId('problems').replaceChildren(...problems.map((problem) => {
    const line = element('b', '', `Line ${problem.range.start.row + 1}`);
    const place = element('button', 'place', line, problem.message, element('small', '', problem.hint ?? ''));
    place.title = problem.code;
    place.onclick = () => editor.select(problem.range);
    const row = element('li', problem.severity, place);
    if (problem.fix) {
      const fix = row.appendChild(element('button', 'fix', problem.fix.title));
      fix.onclick = () => editor.apply(problem.fix);
    }
    return row;
  }));
}

async function showView() {
  const asked = view;
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', tab.dataset.view === view);
  }
  byId('result').hidden = view !== '';
  byId('listing').hidden = view === '';
  const text = view === '' ? undefined : await editor.ask('view', { view });
  if (text !== undefined && asked === view) {
    byId('listing').textContent = text ?? 'This appears once the program has no errors.';
  }
}

function sampleOrder() {
  const quantities = [...byId('items').querySelectorAll('input')].map((input) => Math.trunc(input.value));
  return {
    vip: byId('vip').checked,
    items: ITEMS.map((item, i) => ({ ...item, quantity: Math.min(Math.max(quantities[i], 0), 999) })),
  };
}

let runs = 0;

async function run() {
  const number = ++runs;
  byId('run').disabled = true;
  const outcome = await editor.ask('run', { input: byId('input').value, order: sampleOrder() });
  if (number === runs) {
    byId('run').disabled = false;
    if (outcome) {
      showOutcome(outcome);
    }
  }
}

function showOutcome({ output = '', failure = '', result, steps = [] }, idle = '') {
  const finished = result !== undefined;
  byId('output').textContent = output;
  byId('failure').textContent = failure;
  byId('status').textContent = finished ? `Finished with status ${result}` : idle;
  byId('price').textContent = finished ? `${result.toLocaleString('en')} cents` : '–';
  byId('why').replaceChildren(...steps.map((step) => stepNode(step, 0)));
}

function valuesOf({ count, failures, values }) {
  const shown = [...values];
  if (count > values.length) {
    shown.splice(values.length / 2, 0, '…');
  }
  return [...shown, ...(failures > 0 ? ['failed'] : [])].join(', ') || 'not evaluated';
}

function stepNode(step, depth) {
  const state = step.failures > 0 ? 'failed' : step.count === 0 ? 'skipped' : '';
  // A bare name, such as 'order', explains nothing unless it holds a value that can be written out.
  const parts = state === 'skipped' ? [] : step.parts.filter((part) => part.parts.length > 0 || !/^\{\w+\}$/.test(part.values[0]));
  const row = element(parts.length > 0 ? 'summary' : 'div', `step ${state}`,
    element('code', '', step.text), element('output', '', valuesOf(step)));
  row.onmouseenter = row.onfocus = () => editor.highlight(step.range);
  row.onmouseleave = row.onblur = () => editor.highlight();
  if (parts.length === 0) {
    return row;
  }
  const node = element('details', '', row, ...parts.map((part) => stepNode(part, depth + 1)));
  node.open = depth === 0 || state === 'failed';
  return node;
}

function open(chosen) {
  example = chosen;
  document.body.classList.toggle('is-rule', example.language === 'rule');
  byId('language').textContent = example.dialect;
  byId('about').textContent = example.about;
  byId('input').value = example.input ?? '';
  byId('listing').textContent = '';
  showOutcome({}, 'Press Run');
  editor.open(example.language, drafts.get(example) ?? example.text);
}

function runAndShow() {
  view = '';
  showView();
  run();
}

byId('example').append(...EXAMPLES.map(({ dialect, title }) => new Option(`${dialect}: ${title}`)));
byId('example').onchange = (event) => {
  drafts.set(example, editor.text);
  open(EXAMPLES[event.target.selectedIndex]);
};
byId('reset').onclick = () => editor.ace.setValue(example.text, -1);
byId('run').onclick = runAndShow;
document.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    runAndShow();
  }
}, true);
for (const tab of tabs) {
  tab.onclick = () => {
    view = tab.dataset.view;
    showView();
  };
}
byId('items').append(...ITEMS.map(({ name, cents, quantity }) => {
  const input = Object.assign(document.createElement('input'), { type: 'number', min: 0, max: 999, value: quantity, oninput: run });
  input.setAttribute('aria-label', `Quantity of ${name}`);
  return element('tr', '', element('td', '', name), element('td', '', cents), element('td', '', input));
}));
byId('vip').onchange = run;
open(EXAMPLES[0]);
showView();
