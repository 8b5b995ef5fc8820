// "Show borrows", and the two views as a lesson embeds them.
import { button, editorOf, expect, expectAccessible, test, write } from './site.ts';

const REFUSED = `fn main() {
    let mut tags = vec!["<b>"];
    let first = &tags[0];
    tags.push("new");
    println!("{first}");
}`;

test('a lesson holds both views before any script has run', async ({ browser, site }) => {
  const context = await browser.newContext({ javaScriptEnabled: false, baseURL: site });
  const page = await context.newPage();
  await page.goto('/rust/ownership/');
  await expect(page.locator('.example.drawn .borrow-note.tone-clash').first()).toBeVisible();
  await expect(page.locator('.example.stepped .steps-memory svg').first()).toBeVisible();
  await context.close();
});

test('recorded views need no compiler, and live borrows follow edits', async ({ page }) => {
  const fetched: string[] = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('/rust/ownership/');

  const stepped = page.locator('.example:has(.example-steps)').first();
  const slider = stepped.getByRole('slider');
  const opensAt = Number(await slider.inputValue());
  await button(stepped, 'Previous step').click();
  await expect(stepped.locator('.steps-headline')).toContainText(`Step ${opensAt - 1} of`);
  await page.keyboard.press('ArrowRight');
  await expect(slider).toHaveValue(`${opensAt}`);

  const example = page.locator('.example:has(.example-borrows)').first();
  await button(example, 'Show borrows').click();
  await expect(example.locator('.example-borrows')).toBeHidden();
  await expect(example.locator('.example-code')).toBeVisible();
  expect(fetched.filter((url) => url.includes('/toolchain/'))).toEqual([]);

  // A borrow-check error offers the view, which shows the two sides and the later use.
  await button(example, 'Edit').click();
  await write(example, REFUSED);
  await button(example, 'Run').click();
  await button(example, 'Show the borrows that collide').click();
  const notes = editorOf(example).locator('.borrow-note');
  const words = () =>
    notes.evaluateAll((all) =>
      all.map((note) =>
        [...note.querySelectorAll('[data-words]')]
          .map((each) => each.getAttribute('data-words'))
          .join(''),
      ),
    );
  await expect
    .poll(words)
    .toEqual([
      '1 first borrows tags',
      '2 tags is borrowed mutably while it is already borrowed',
      '3 first is used here, which keeps the borrow alive',
      'tags is dropped',
    ]);
  await expect(example.locator('.cm-borrows .sign-clash')).toHaveCount(1);
  const panel = example.getByRole('group', { name: 'Borrows', exact: true });
  await panel.getByText('Borrows in words').click();
  await expect(panel).toContainText('tags is borrowed by first on lines 3 to 5');
  await expectAccessible(page, '.example.editing');

  await write(example, REFUSED.replace('tags.push("new");', 'tags.len();'));
  await expect(panel.getByRole('status')).toHaveText('The borrow checker accepts this.');
  await expect.poll(words).toContain('last use of first: the borrow of tags ends');
  // Replacing the code leaves nothing of the notes in it.
  await expect(editorOf(example).locator('.cm-line')).toHaveCount(6);

  // Half-typed code keeps the picture, and says what is in the way.
  await page.keyboard.insertText(' fn');
  await expect(panel.getByRole('status')).toContainText('first fix the error on line 6');
  await expect(example.locator('.borrows-stale .borrow-note')).toHaveCount(3);
  await button(example, 'Show borrows').click();
  await expect(notes).toHaveCount(0);

  // An example with recorded steps takes new ones once it is edited.
  await button(stepped, 'Edit').click();
  await write(stepped, 'fn main() {\n    let answer = 42;\n    println!("{answer}");\n}');
  await button(stepped, 'Step through').click();
  await button(stepped, 'Next step').click();
  await expect(stepped.locator('.steps-panel .steps-memory')).toContainText('42');
});
