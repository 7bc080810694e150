import { flag, text, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { javascriptArg, toJavascriptSource } from '@/lib/core/ex/javascript';
import { fail } from '@/lib/core/i18n/errors';
import { parseKeys } from '@/lib/core/keys/notation';
import { toStrokes } from '@/lib/core/keys/types';
import { awaitWithKeyRelease } from '@/lib/ui/prompt/prompt.background';
import {
  rcScript,
  rcSources,
  requireScriptsAllowed,
  resultTextOrFail,
  runInPageWorld,
  sendToWorld,
} from './world.background';

export const javascript = command({
  name: 'javas[cript]',
  aliases: ['js'],
  bang: true,
  count: true,
  args: { page: flag(), function: flag(), args: valueFlag(text()), insert: flag(), code: javascriptArg },

  inRc({ config, args, modifiers }) {
    if (args.page || args.function || args.insert || modifiers.site) fail('script.notInRc');
    config.put(rcSources, toJavascriptSource(args.code), true);
  },

  async run(context) {
    const { args, bang, count, tab, feedKeys } = context;
    await requireScriptsAllowed(tab);
    const code = toJavascriptSource(args.code);
    const variables = args.function || args.insert ? { args: args.args ?? '', bang, count } : undefined;
    const variableDeclarations = variables ? `var { args, bang, count } = ${JSON.stringify(variables)}; ` : '';
    const running = args.page
      ? runInPageWorld(context, variableDeclarations + code, 'function')
      : sendToWorld(context, { kind: 'evaluate', script: await rcScript(), code, variables });
    const result = resultTextOrFail(await awaitWithKeyRelease(context, running));
    if (!args.insert) return result;
    const keys = parseKeys((result ?? '').replaceAll('<', '<lt>'));
    return feedKeys(toStrokes(keys, { from: 'mapping', noremap: true }));
  },
});
