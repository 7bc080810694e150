import * as z from 'zod/mini';
import { message } from '@/lib/core/messaging/message.background';
import { RC_NAME } from '@/lib/core/rc/compile';
import { rcText, scripts } from '@/lib/core/rc/state.background';
import { compileDraft } from '@/lib/language/commands/rc.background';
import { reservedKeys } from '@/lib/settings/forms/conflicts';
import { findMappingWarnings } from './mappings';

/**
 * Finds the errors and warnings in an unsaved text of the rc, or of the script of this name. The editor looks for
 * Vimium's lines itself, because the importer's tables would slow down each start of the worker.
 */
export const checkDraft = message({
  name: 'rc.check',
  from: 'pages',
  input: z.object({
    text: z.string(),
    script: z.optional(z.string()),
    /** The benchmark sets this, to time the compiler alone. */
    errorsOnly: z.optional(z.boolean()),
  }),
  async handle({ text, script, errorsOnly }) {
    const compiled = await compileDraft(text, script);
    if (errorsOnly) return { problems: compiled.problems, warnings: [] };
    const texts = { ...(await scripts.read()), [RC_NAME]: await rcText.read(), [script ?? RC_NAME]: text };
    const warnings = findMappingWarnings(compiled, {
      reservedKeys: reservedKeys({ firefox: import.meta.env.FIREFOX, mac: /Mac/.test(navigator.platform) }),
      texts: Object.values(texts),
      hasUnreadScripts: compiled.sourced.some((name) => !Object.hasOwn(texts, name)),
    });
    return { problems: compiled.problems, warnings: warnings.filter((each) => !script || each.script === script) };
  },
});
