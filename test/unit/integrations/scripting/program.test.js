import { expect, onTestFinished, test, vi } from 'vitest';
import * as companion from '@/lib/integrations/companion/host.background';
import { runForPlugin } from '@/lib/integrations/plugins/program.background';

test('a companion that cannot run programs for plugins is named as the cause', async () => {
  // This is how the first release's companion describes itself.
  const spy = vi.spyOn(companion, 'requireCompanion').mockResolvedValue({ protocol: 1, version: '0.1.0', host: {} });
  onTestFinished(() => spy.mockRestore());
  await expect(runForPlugin({ argv: ['true'] })).rejects.toThrow(/^The companion is version 0\.1\.0, .* Update it/);
});

test('the error for a NUL character does not quote the argument', async () => {
  await expect(runForPlugin({ argv: ['echo', 'secret\0'] })).rejects.toThrow(/^(?!.*secret).*NUL/);
});
