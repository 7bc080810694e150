import { expect, test } from 'vitest';
import { session } from '../../language/commands/session.js';

test('the rc says what state a style is in, however often it is toggled', () => {
  const rc = "style -name='a b' a.test p { color: red }\n";
  const typed = session(rc);
  const toggled = () => (typed.run("styletoggle -name='a b'"), [typed.rc, typed.run('style')[0].at(-1)]);
  expect([toggled(), toggled(), toggled()]).toEqual(
    [
      ['disable', 'off'],
      ['enable', ''],
      ['disable', 'off'],
    ].map(([verb, state]) => [`${rc}style${verb} -name='a b'\n`, state]),
  );
  expect(() => typed.run('styletoggle')).toThrow('Say which style: :styletoggle example.com');
  expect(() => typed.run('styleenable b.test')).toThrow('No style matches');
});
