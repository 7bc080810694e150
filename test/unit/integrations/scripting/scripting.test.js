import '@/lib/catalog/declarations';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bookmarkletSource, scriptAsCommand, toJavascriptSource } from '@/lib/core/ex/javascript';
import { splitLines } from '@/lib/core/ex/lines';
import { protectText } from '@/lib/core/keys/protected-text';
import { compile } from '@/lib/core/rc/compile';
import { checkDeclarations } from '@/lib/integrations/plugins/addition';
import { ScriptScope } from '@/lib/integrations/scripting/scope.world';
import { rcSources } from '@/lib/integrations/scripting/world.background';

const sourcesOf = (rc) =>
  compile(rc)
    .config.entries(rcSources)
    .map(([source]) => source);

describe('here-documents', () => {
  test('keep their lines as written, and later lines keep their numbers', () => {
    const rc = 'js <<EOF\r\n" a | b\r\n\\ c\r\n  EOF\r\nnonsense';
    expect(sourcesOf(rc)).toEqual(['" a | b\r\n\\ c\r\n']);
    expect(compile(rc).problems.map(({ line }) => line)).toEqual([5]);
  });

  test.each(['3js! -function <<A', 'site a.test nmap -js x <<A', 'javascript<<A'])('%j opens one', (line) => {
    expect(splitLines(`${line}\nf()\nA`)).toHaveLength(1);
  });

  test.each(['nmap x <<b', 'js 1 << bits', 'js a<<b', '" js <<EOF'])('%j opens none', (line) => {
    expect(splitLines(`${line}\nset a`)).toHaveLength(2);
  });

  test('one without an end is an error, and none of it runs as Ex', () => {
    const { problems, changes } = compile('js <<EOF\nset timeoutlen=5\n');
    expect([problems.map(({ message }) => message), changes]).toEqual([[expect.stringContaining('"EOF"')], []]);
  });

  test('carry any script', () => {
    const script = fc
      .array(fc.constantFrom('EOF', 'EOF_', '\n', '\r\n', ' ', '|', '"', '\\', 'js <<X'))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(
        script,
        (source) => void expect(sourcesOf(scriptAsCommand(source))[0].trimEnd()).toBe(source.trimEnd()),
      ),
    );
  });
});

test('page text in JavaScript is data in any quotes, and an error outside them', () => {
  const text = fc.string({ unit: fc.constantFrom(...`'"\`\${}()\\/*\n\u2028;aé🙂`) }).map((data) => `a${data}`);
  fc.assert(
    fc.property(text, (data) => {
      expect(runInNewContext(toJavascriptSource('["@", \'@\', `@`]'.replaceAll('@', protectText(data))))).toEqual([
        data,
        data,
        data,
      ]);
      expect(() => new Function(toJavascriptSource(protectText(data)))).toThrow(SyntaxError);
    }),
    { numRuns: 50 },
  );
});

test('a bookmarklet is decoded as a browser does', () => {
  expect(bookmarkletSource('JavaScript:f(%22%C3%A9%22,100%)')).toBe('f("é",100%)');
});

describe('a scope', () => {
  const scope = () => new ScriptScope((code) => runInNewContext(code), { version: 1 });

  test.each([
    ['1 + vimana.version', 2],
    ['{ a: 1 }', { a: 1 }],
    ['const a = await 2; a * 2;', 4],
    ['const a = await 2; a // b; c', 2],
    ['if (true) return "a;b"', 'a;b'],
    ['await 1; for (let i = 0; i < 1; i++) {}', undefined],
  ])('gives the value of %j', async (code, value) => {
    expect(await scope().evaluate(code)).toEqual(value);
  });

  test('keeps declarations, also from code that then threw, and runs nothing twice', () => {
    const own = scope();
    expect(() => own.evaluate('let runs = 0; runs++; JSON.parse("{")')).toThrow();
    own.evaluate('const next = () => ++runs');
    expect(own.evaluate('next()')).toBe(2);
  });
});

test('a bad declaration is named, and the good ones stay', () => {
  const command = (name) => ({ kind: 'command', name, handler: name });
  const faultOf = (declared) => checkDeclarations('p', [declared, command('fine')], new Map([['command theirs', 'q']]));
  expect(faultOf(command('theirs'))).toEqual({
    declarations: [command('fine')],
    error: 'vimana.command("theirs"): q already has that name.',
  });
  expect(faultOf(command('a b')).error).toContain('starts with a letter');
  expect(faultOf({ kind: 'option', name: 'x', default: {} }).error).toContain('"default"');
  expect(faultOf({ kind: 'on', name: 'Pageload', pattern: '*', handler: 'h' }).error).toContain('PageLoad');
  expect(faultOf({ kind: 'map', name: 'x', modes: ['sideways'], to: { ex: 'a' } }).error).toContain('sideways');
});
