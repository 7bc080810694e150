import { chunk } from '@/lib/core/frame/chunk';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import type { showKeys } from './key-sheet.background';

export const help = chunk('help', (frame) => ({
  async listkeys() {
    const show = (search: string): void => sendAndForget<typeof showKeys>('help.keys', search);
    await frame.chunk<OverlayChunk>('overlay').ask({
      prompt: `${t('keysheet.prompt')} `,
      onChange: show,
      async onDone(text) {
        await sendWithRetry<typeof showKeys>('help.keys', null);
        if (text !== undefined) await frame.ex(`help ${protectText(text.trim()) || 'index'}`);
      },
    });
    show('');
  },
}));
