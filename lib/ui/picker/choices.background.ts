import * as z from 'zod/mini';
import type { Completion } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { message } from '@/lib/core/messaging/message.background';
import { configFor } from '@/lib/core/rc/state.background';
import { parseQueryWords } from '@/lib/core/text/words';
import type { CompletionList } from '@/lib/ui/completion/complete.background';
import { maxitems, wildcase } from '@/lib/ui/completion/completion.commands';
import { searchRows } from './fuzzy';

/** One of the answers that a prompt offers. */
export interface PromptChoice {
  label: string;
  description?: string;
}

const MAX_LISTED_CHOICES = 500;

/** The choices of the prompts that are open. They are never stored. */
const choicesById = new Map<string, Completion[]>();

/** Lets the overlay list these choices while `ask` runs. The `id` of a choice's row is its index. */
export async function withChoices<T>(choices: PromptChoice[], ask: (id: string) => Promise<T>): Promise<T> {
  const id = crypto.randomUUID();
  const toCompletion = ({ label, description }: PromptChoice, index: number): Completion => ({
    value: label,
    description,
    keepsText: true,
    row: { list: id, id: String(index), line: '', verb: 'choose', actions: [], text: label },
  });
  choicesById.set(id, choices.map(toCompletion));
  try {
    return await ask(id);
  } finally {
    choicesById.delete(id);
  }
}

export const findChoices = message({
  name: 'picker.choices',
  from: 'overlay',
  input: z.object({ id: z.string(), typed: z.string() }),
  async handle({ id, typed }, { tab }): Promise<CompletionList> {
    const config = await configFor(tab);
    const [text, caseRule] = [unprotectText(typed), config.option(wildcase, tab.url)];
    const all = choicesById.get(id) ?? fail('picker.choicesGone');
    const found = text.trim() ? searchRows(all, { text, caseRule }).items : all;
    return {
      start: 0,
      words: parseQueryWords(text, caseRule),
      hint: found.length > 0 ? '' : t('picker.empty'),
      preview: [],
      items: found.slice(0, MAX_LISTED_CHOICES).map((item, index) => ({ ...item, isDefault: index === 0 })),
      count: found.length,
      partial: false,
      settings: { maxitems: config.option(maxitems, tab.url), wildmode: [], auto: true },
    };
  },
});
