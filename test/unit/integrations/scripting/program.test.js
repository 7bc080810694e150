import { expect, test, vi } from 'vitest';

// This is how the first release's companion describes itself.
vi.doMock('@/lib/integrations/companion/host.background', () => ({
  requireCompanion: async () => ({ protocol: 1, version: '0.1.0', host: {} }),
}));
vi.resetModules();
const { runForPlugin } = await import('@/lib/integrations/plugins/program.background');

test('a companion that cannot run programs for plugins is named as the cause', async () => {
  await expect(runForPlugin({ argv: ['true'] })).rejects.toThrow(/^The companion is version 0\.1\.0, .* Update it/);
});

test('the error for a NUL character does not quote the argument', async () => {
  await expect(runForPlugin({ argv: ['echo', 'secret\0'] })).rejects.toThrow(/^(?!.*secret).*NUL/);
});
