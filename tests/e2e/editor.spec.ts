import { button, editorOf, expect, expectAccessible, test, write } from './site.ts';

test('the editor knows types: completion, hover, inline types, re-indenting and Vim keys', async ({
  page,
}) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  const lines = page.locator('.cm-line');
  const accept = async (name: RegExp) => {
    await expect(page.getByRole('option', { name, selected: true })).toBeVisible();
    // CodeMirror ignores a key that comes just as the list opens.
    await page.waitForTimeout(200);
    await page.keyboard.press('Tab');
  };
  const pointAt = async (line: number, word: string) => {
    const place = await lines.nth(line).evaluate((element, word): [number, number] => {
      const range = new Range();
      range.selectNodeContents(element);
      const { x, y, width, height } = range.getBoundingClientRect();
      const text = element.textContent;
      return [x + (width * (text.indexOf(word) + 2.5)) / text.length, y + height / 2];
    }, word);
    await page.mouse.move(...place);
    return place;
  };
  await page.goto('/playground/');
  await write(page, 'fn main() {\nlet mut notes = vec![60u8];\n\n}');
  await button(page, 'Run').click();
  await expect(page.locator('[data-phase="ended"]')).toBeVisible();
  const isIndex = (url: string) => /\/load-names\.[\w-]+\.js$/.test(url);
  expect(fetched.filter(isIndex)).toEqual([]);

  await lines.nth(2).click();
  await page.keyboard.type('notes.');
  await expect(page.getByRole('option', { name: /^append/ })).toBeVisible();
  await page.keyboard.type('pus');
  await accept(/^push ?\(&mut self, value: u8\)/);
  await page.keyboard.type('(64);\nnotes.write_al');
  await accept(/^write_all.*use std::io::Write/);
  await page.keyboard.type('(b"C").unwrap();\nprintln!("{notes:?}");');
  await expect(lines.first()).toHaveText('use std::io::Write;');
  expect(fetched.filter(isIndex)).toHaveLength(1);

  await button(page, 'Re-indent').click();
  await expect.poll(() => lines.nth(3).textContent()).toBe('    let mut notes = vec![60u8];');

  // A Run that starts while a probe is under way.
  await pointAt(3, 'notes');
  await page.waitForTimeout(350);
  await page.keyboard.press('Escape');
  await editorOf(page).press('Control+Enter');
  await expect(page.locator('.output')).toContainText('[60, 64, 67]');
  await page.mouse.move(0, 0);
  await pointAt(3, 'notes');
  await expect(page.locator('.name-card')).toHaveText('notes: Vec<u8>');
  await page.mouse.click(...(await pointAt(4, 'push')));
  await page.mouse.move(0, 0);
  await page.keyboard.press('F1');
  await expect(page.getByRole('link', { name: 'Documentation' })).toHaveAttribute(
    'href',
    'https://doc.rust-lang.org/std/vec/struct.Vec.html#method.push',
  );

  await button(page, 'Inline types').click();
  await expect(lines.nth(3).locator('.inline-type')).toHaveAttribute('data-type', 'Vec<u8>');
  await button(page, 'Vim keys').click();
  await expect(page.locator('.cm-vim-panel')).toBeVisible();
  await expectAccessible(page, '.editor');

  await page.reload();
  await expect(button(page, 'Inline types')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.cm-vim-panel')).toBeVisible();
  await lines.first().click();
  await page.keyboard.type('ddi// by Vim');
  await expect(lines.first()).toHaveText('// by Vim');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Re-indent')).toBeFocused();
  await button(page, 'Vim keys').click();
  await expect(page.locator('.cm-vim-panel')).toBeHidden();
});
