// Drives `cb play` in Chromium. CB_CLASSPATH names the command's jar, CHROMIUM the browser, and
// SCREENSHOTS a folder for pictures.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, afterEach, before, beforeEach, test } from 'node:test';
import { chromium } from 'playwright-core';

let server;
let address;
let browser;
let page;
let mishaps;

before(async () => {
  server = spawn('java', ['-cp', process.env.CB_CLASSPATH, 'org.cblang.cli.Main', 'play'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [greeting] = await once(server.stdout, 'data');
  [address] = String(greeting).match(/http:\S+/);
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
});

after(async () => {
  await browser?.close();
  server.kill();
});

beforeEach(async () => {
  mishaps = [];
  page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => mishaps.push(error.message));
  page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
  page.on('request', (request) => /^http/.test(request.url()) && !request.url().startsWith(address) && mishaps.push(request.url()));
  await page.goto(address);
  await shows('#price', '7,195 cents');
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(mishaps, []);
});

const shows = (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();
const choose = (label) => page.selectOption('#example', { label });
const picture = (name) => page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
const text = () => page.evaluate(() => ace.edit('editor').getValue());

async function write(source) {
  await page.evaluate((value) => {
    ace.edit('editor').setValue(value, 1);
    ace.edit('editor').focus();
  }, source);
}

async function pointAt(row, column) {
  const { pageX, pageY } = await page.evaluate((at) => ace.edit('editor').renderer.textToScreenCoordinates(...at), [row, column]);
  await page.mouse.move(pageX, pageY + 10, { steps: 3 });
}

test('a rule shows why it gave its answer', async () => {
  await shows('#why .skipped', 'price > 20_000');
  await page.uncheck('#vip');
  await shows('#price', '7,940 cents');
  await page.getByLabel('Quantity of Teapot').fill('2');
  await shows('#price', '11,840 cents');
  await page.locator('#why .step').first().hover();
  await page.locator('.cb-spotlight').waitFor();
});

test('completion knows the host\'s types', async () => {
  await page.evaluate(() => {
    ace.edit('editor').gotoLine(6);
    ace.edit('editor').focus();
  });
  await page.keyboard.type('\nif (order.');
  await shows('.ace_autocomplete .ace_line', 'Vip');
  assert.doesNotMatch(await page.locator('.ace_autocomplete').innerText(), /getTotal|Class/);
  await page.keyboard.type('Ite');
  await shows('.ace_autocomplete .ace_selected', 'Items');
  await page.keyboard.press('Enter');
  await page.keyboard.type('.Any(i => i.');
  await shows('.ace_autocomplete .ace_line', 'Quantity');
  assert.match(await text(), /if \(order\.Items\.Any\(i => i\./);
  await shows('#verdict', 'error');
});

test('Ctrl+Space completes in the middle of a line', async () => {
  await page.setViewportSize({ width: 1440, height: 720 });
  await page.evaluate(() => {
    ace.edit('editor').gotoLine(5, 0);
    ace.edit('editor').focus();
  });
  await page.keyboard.press('Control+Space');
  await shows('.ace_autocomplete .ace_selected', 'order');
  await page.keyboard.press('Escape');
  await page.evaluate(() => ace.edit('editor').gotoLine(12, 22));
  await page.keyboard.press('Control+Space');
  await shows('.ace_autocomplete .ace_selected', 'Items');
  await picture('playground');
});

test('an error appears as it is typed, and its fix mends it', async () => {
  await write('order.Totl / 2');
  await page.locator('.cb-error').waitFor();
  await pointAt(0, 8);
  await shows('.cb-hover', 'did you mean \'Total\'?');
  await picture('error');
  await page.getByRole('button', { name: 'Change to \'Total\'' }).click();
  await shows('#price', '4,050 cents');
  assert.equal(await text(), 'order.Total / 2');
});

test('hover, signature help and definition', async () => {
  await pointAt(1, 20);
  await shows('.cb-hover', 'int Order.Total { get; }');
  await write('var half = 2;\nreturn Math.Max(1, half');
  await shows('.cb-signature b', 'int val2');
  await page.keyboard.press('F12');
  await page.waitForFunction(() => ace.edit('editor').getSelectedText() === 'half' && ace.edit('editor').getCursorPosition().row === 0);
});

for (const [label, printed] of [
  ['Cb+: Records, patterns and LINQ', '1,350.45  strong'],
  ['Cb: Prime numbers', '41 43 47'],
  ['BC#: Powers of two', '1024'],
  ['C-bemol: The towers of Hanoi', 'disc 3: left to right'],
  ['C Flat: A greatest common divisor', '21'],
  ['CSlang: Shapes', 'The area is 9'],
]) {
  test(`${label} runs`, async () => {
    await choose(label);
    await page.click('#run');
    await page.locator('#output, #failure').filter({ hasText: /./ }).first().waitFor();
    assert.equal(await page.textContent('#failure'), '');
    await shows('#output', printed);
    await page.locator('#editor .ace_keyword').first().waitFor();
  });
}

test('each tab shows its phase', async () => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await choose('Cb+: Records, patterns and LINQ');
  await page.click('#run');
  await shows('#output', 'strong');
  await picture('dark');
  await write('var n = 6;\nif (n > 0) Console.WriteLine(n);');
  const seen = new Set(['']);
  for (const name of ['AST', 'IR', 'Optimized IR', 'Bytecode']) {
    const [response] = await Promise.all([
      page.waitForResponse((each) => each.url().endsWith('/view') && each.request().postDataJSON().view === name.split(' ')[0].toUpperCase()),
      page.getByRole('tab', { name, exact: true }).click(),
    ]);
    const listing = await response.json();
    await page.waitForFunction((expected) => document.getElementById('listing').textContent === expected, listing);
    assert.match(listing, /WriteLine/);
    seen.add(listing);
  }
  assert.ok(seen.size >= 4);
  await shows('#listing', 'INVOKESTATIC');
});

test('an endless loop is stopped', async () => {
  await choose('Cb+: Records, patterns and LINQ');
  await write('Console.Write("started"); while (true) { }');
  await page.keyboard.press('Control+Enter');
  await shows('#failure', /limit/i);
  await shows('#output', 'started');
});

test('a script\'s text and output stay text', async () => {
  const markup = '<i id=made>x</i>';
  await write(`/// ${markup}\nconst string S = "${markup}";\nConsole.Write(S);\nif (order.Vip) throw new Exception(S + order.Total);\nreturn 1;`);
  await shows('#output', markup);
  await shows('#failure', markup);
  await shows('#why', markup);
  await pointAt(2, 14.5);
  await shows('.cb-hover', markup);
  await page.getByRole('tab', { name: 'AST' }).click();
  await shows('#listing', markup);
  await write(`var q = order.Total is "${markup}" ? 1 : "${markup}".Length();\n("${markup}")();`);
  await shows('#problems', markup);
  await page.locator('.ace_gutter-cell.ace_error').last().hover();
  await shows('.ace_tooltip:visible', markup);
  assert.equal(await page.locator('#made').count(), 0);
});

test('a narrow window needs no sideways scrolling', async () => {
  await page.setViewportSize({ width: 420, height: 800 });
  await picture('narrow');
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});
