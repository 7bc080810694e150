import { expect, test } from 'vitest';
import { translatePeerConfig } from '@/lib/catalog/importer';

/** Encodes by trying what each byte, and each pair of bytes, decodes to. */
function encode(text, encoding) {
  const bytesFor = new Map();
  const learn = (...bytes) => {
    const character = new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
    if (!bytesFor.has(character)) bytesFor.set(character, bytes);
    return character;
  };
  const decoder = new TextDecoder(encoding);
  for (let first = 0; first < 256; first++) {
    if (learn(first) !== '') continue;
    for (let second = 0x40; second < 255; second++) {
      const character = decoder.decode(Uint8Array.of(first, second));
      if (!bytesFor.has(character)) bytesFor.set(character, [first, second]);
    }
  }
  return Uint8Array.from([...text].flatMap((character) => bytesFor.get(character)));
}

test.each([
  ['windows-1252', '" Größere Schritte für 5 €\nmap ö 5j'],
  ['windows-1252', 'map é j'],
  ['windows-1252', 'set nextpattern=»,suivant'],
  ['windows-1250', '" Przewijanie w dół, następna strona\nmap ł j'],
  ['windows-1251', '" прокрутка вниз\nmap о j'],
  ['koi8-r', '" прокрутка вниз\nmap о j'],
  ['shift_jis', '" 次のページへ移動\nmap J 5j'],
  ['euc-jp', '" 次のページへ移動\nmap J 5j'],
  ['euc-kr', '" 다음 탭으로 이동\nmap J 5j'],
  ['gbk', '" 关闭当前标签页\nmap J 5j'],
  ['big5', '" 關閉目前的分頁\nmap J 5j'],
])('%s gives what a clean file gives, and says what was assumed: %s', (encoding, text) => {
  expect(translatePeerConfig(encode(text, encoding), '.vimperatorrc')).toEqual({
    ...translatePeerConfig(text, '.vimperatorrc'),
    assumed: encoding,
  });
});

test('UTF-8 with a stray byte is not taken for a code page', () => {
  const bytes = Buffer.concat([Buffer.from('map ä j\nmap ö k\nmap ü h\nmap ß l\n" '), Buffer.of(0xe9)]);
  expect(() => translatePeerConfig(bytes, '.vimperatorrc')).toThrow(/line 5/i);
});

test('the user can choose another code page', () => {
  const bytes = encode('map ξ j', 'windows-1253');
  expect(translatePeerConfig(bytes, '.vimperatorrc', { encoding: 'windows-1253' })).toEqual(
    translatePeerConfig('map ξ j', '.vimperatorrc'),
  );
  expect(() => translatePeerConfig(bytes, '.vimperatorrc', { encoding: 'utf-8' })).toThrow('not in utf-8');
});

test.each([
  ['.vimperatorrc', 'map ö\n  \\ 5j\njs <<EOF\n1\nEOF\n'],
  ['', 'map ö \\\n  scrollDown\n'],
  ['', '{\n"settingsVersion": "2.4",\n"keyMappings": "map ö scrollDown"\n}\n'],
])('a byte-order mark, UTF-16 and other line ends change nothing: %s %j', (name, text) => {
  const wide = (from) => Buffer.from(from, 'utf16le');
  const variants = [text.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), `\ufeff${text}`].map((each) =>
    Buffer.from(each),
  );
  const clean = translatePeerConfig(text, name);
  expect(clean.rc).toMatch(/^n?(nore)?map ö /m);
  for (const bytes of [...variants, wide(text), wide(`\ufeff${text}`), wide(`\ufeff${text}`).swap16()])
    expect(translatePeerConfig(bytes, name)).toEqual(clean);
});

test.each([
  ['', 'is empty'],
  ['PK\x03\x04\0\0', 'not a text file'],
  ['Dear diary', 'does not look like'],
  ['{"keyMappings": "map', 'damaged or cut short'],
  [`map j k\n${' '.repeat(2 ** 20)}`, '1 MB'],
])('what cannot be imported says why: %#', (text, message) => {
  expect(() => translatePeerConfig(Buffer.from(text), 'file')).toThrow(message);
});
