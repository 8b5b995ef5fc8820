import { button, expect, expectAccessible, test, write } from './site.ts';

const SOURCE = `fn shout(text: String) {
    println!("{text}!");
}
fn main() {
    let word = String::from("<b>");
    shout(word);
    let list = [1];
    list[list.len() * std::env::args().count()];
}`;

test('a program is stepped through by button, key and slider, as far as its panic', async ({
  page,
}) => {
  const steps = page.locator('.steps');
  const [headline, words] = [steps.getByRole('status'), steps.locator('.steps-words')];
  const [line, output] = [steps.locator('[aria-current]'), steps.locator('.steps-output pre')];
  await page.goto('/playground/');
  await write(page, SOURCE);
  await button(page, 'Step through').click();
  await expect(headline).toContainText('Step 1 of 7. Next to run: line 5.');

  await button(page, 'Next step').click();
  await expect(line).toHaveText('shout(word);');
  await expect(words).toContainText('heap block 1: [<, b, >].');
  await expect(steps.locator('.arrow')).toHaveCount(1);

  await page.keyboard.press('ArrowRight');
  await expect(steps.locator('.call-name')).toHaveText(['main', 'shout']);
  await expect(words).toContainText('word (String): moved.');
  await expect(output).toBeEmpty();
  await expectAccessible(page, '.steps');

  await steps.getByRole('slider', { name: 'Step' }).fill('5');
  await expect(output).toHaveText('<b>!\n');
  await expect(steps.locator('.arrow')).toHaveCount(0);
  await button(page, 'Previous step').click();
  await expect(headline).toContainText('Step 4 of 7.');

  await page.keyboard.press('End');
  await expect(headline).toContainText('The program panicked: index out of bounds');
  await expect(output).toContainText('panicked at src/main.rs:8:5');
});

test('a lab that reads input is given it, and stepped through again', async ({ page }) => {
  await page.goto('/labs/guessing-game-read/');
  await write(
    page,
    'fn main() { let mut s = String::new(); std::io::stdin().read_line(&mut s).unwrap(); print!("[{s}]"); }',
  );
  await button(page, 'Step through').click();
  await expect(page.getByText(/given no input/)).toBeVisible();
  await page.getByRole('textbox', { name: 'Input' }).fill('3615');
  await button(page, 'Step through again').click();
  await expect(page.getByText(/given no input/)).toBeHidden();
  await button(page, 'Next step').press('End');
  await expect(page.locator('.steps-output pre')).toHaveText('[3615]');
});
