import { onTypedLine } from '@/lib/ex/run.background';
import { service } from '@/lib/messaging/message.background';
import { rememberCommand } from './history.background';

export const commandHistory = service(() =>
  // As in vimb, a space or a second colon in front keeps a line out. A full storage must not stop the command.
  onTypedLine((line, tab) => /^[\s:]/.test(line) || rememberCommand(line, tab).catch(console.error)),
);
