import { expect, test } from 'vitest';
import { protectText, unprotectText } from '@/lib/core/keys/protected-text';
import { echoSafeLine, echoSafeVariables } from '@/lib/integrations/companion/echo-safe';

const TEXT = `é a|b"c'd\\ne\r\n<CR>`;

test('no variable can end a command or a quote, and Ex reads the text back whole', () => {
  const { VIMANA_URL, VIMANA_TITLE } = echoSafeVariables({
    VIMANA_URL: `https://a.test/?a=1&b|'\\n`,
    VIMANA_TITLE: TEXT,
  });
  expect(VIMANA_URL).toBe('https://a.test/?a=1&b%7C%27%5Cn');
  expect(VIMANA_TITLE).not.toMatch(/[|"'\\\r\n<]/);
  expect(unprotectText(VIMANA_TITLE)).toBe(TEXT);
});

test("page text in a line is encoded and stays protected, and the user's own text is left alone", () => {
  expect(echoSafeLine(`f '${protectText(TEXT)}' | g`)).toBe(
    `f '${protectText('é a%7Cb%22c%27d%5Cne%0D%0A%3CCR>')}' | g`,
  );
});
