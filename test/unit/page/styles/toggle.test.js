import { expect, test } from 'vitest';
import { session } from '../../language/commands/session.js';

test('the rc says what state a style is in, however often it is toggled', async () => {
  const rc = "style -name='a b' a.test p { color: red }\n";
  const typed = session(rc);
  const toggled = async () => {
    await typed.run("styletoggle -name='a b'");
    return [typed.rc, (await typed.run('style'))[0].at(-1)];
  };
  expect([await toggled(), await toggled(), await toggled()]).toEqual(
    [
      ['disable', 'off'],
      ['enable', ''],
      ['disable', 'off'],
    ].map(([verb, state]) => [`${rc}style${verb} -name='a b'\n`, state]),
  );
  await expect(typed.run('styletoggle')).rejects.toThrow('Say which style: :styletoggle example.com');
  await expect(typed.run('styleenable b.test')).rejects.toThrow('No style matches');
});
