import { parse } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../src/common/disk.ts';
import { parseAs } from '../../src/common/schema.ts';
import { decodeText } from '../../src/common/text.ts';
import { parseMarkdown } from '../../src/course/markdown.ts';
import { folderOf } from '../support/folder.ts';

describe('a file as people save it', () => {
  const text = '// café \ufffd\nfn main() {}\n';
  test.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s reads the same', (_, bytes) => expect(decodeText(bytes, 'a.rs')).toBe(text));

  test('in a code page is refused by name', () => {
    expect(() => decodeText(Buffer.from(text, 'latin1'), 'a.rs')).toThrow(
      /a.rs is not valid UTF-8 at line 1.*Windows-1252/,
    );
  });

  test('that is no text is not taken for UTF-16', () => {
    expect(() => decodeText(Buffer.from('\0asm\x01\0\0\0\x01'), 'a.wasm')).toThrow(
      'a.wasm is not text',
    );
  });
});

test('a syntax error names its line', () => {
  expect(() => parseAs('TOML', parse, '[lib]\n\npath = \n', 'Cargo.toml')).toThrow('line 3');
  expect(() => parseMarkdown('One\n\nTwo <3\n', 'a.mdx')).toThrow('line 3');
  const node20 = () => {
    throw new SyntaxError("Expected ',' in JSON at position 4");
  };
  expect(() => parseAs('JSON', node20, '[\n1\n2]', 'a.json')).toThrow('line 3');
});

test("Cargo's target folder is passed over, and a module of that name is not", () => {
  const folder = folderOf({ 'Cargo.toml': '', 'src/target/mod.rs': '', 'target/out.rs': '' });
  expect(listFiles(folder)).toEqual(['Cargo.toml', 'src/target/mod.rs']);
});
