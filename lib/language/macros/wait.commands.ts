import { type Arg, optional, valueFlag, word } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { PageState } from '@/lib/core/keys/route';
import { inEveryFrame, inFrame } from '@/lib/core/messaging/frames.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { answerWithin, resultWithin } from '@/lib/core/messaging/timing';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { parseDuration } from './duration';
import type { MacrosChunk } from './macros.frame';
import { pollPage } from './poll.background';
import type { AwaitedThing } from './presence.frame';

const DEFAULT_WAIT_MS = 10_000;
/** Firefox never ends a call to a page that unloads before it answers. */
const ANSWER_WAIT_MS = 2000;

const duration = word((text) => {
  parseDuration(text);
  return text;
});

export const sleep = command({
  name: 'sl[eep]',
  count: true,
  leaves: 'sometimes',
  args: { time: optional(duration) },
  async run(context) {
    await pollPage(context, {
      milliseconds: parseDuration(context.args.time ?? '', context.count),
      describe: (seconds) => t('wait.sleeping', { seconds }),
      isDone: () => false,
    });
  },
});

/** Undefined if the page gave no answer. */
async function isInTab(tabId: number, thing: AwaitedThing): Promise<boolean | undefined> {
  const inTop = await resultWithin(ANSWER_WAIT_MS, inFrame<MacrosChunk>('macros', tabId).isPresent(thing)).catch(
    (error: unknown) => {
      if (!(error instanceof Unreachable)) throw error;
    },
  );
  if (inTop !== false) return inTop ?? undefined;
  const answers = await inEveryFrame<MacrosChunk>('macros', tabId).isPresent(thing);
  return answers.some(({ value }) => value);
}

const hasLoaded = async (tabId: number): Promise<boolean> =>
  !!(await answerWithin(ANSWER_WAIT_MS, inFrame<CoreChunk>('core', tabId).state({})))?.loaded;

function nameOf({ selector = '', text }: AwaitedThing): string {
  const values = { selector: shortenForMessage(selector), text: shortenForMessage(text ?? '') };
  return text ? t(selector ? 'wait.textInTarget' : 'wait.text', values) : values.selector;
}

const awaitedText: Arg<string | undefined> = {
  read: (reader) => unprotectText(reader.untilBar().trim()),
  optional: true,
  swallows: 'quotes',
};

export const wait = command({
  name: 'wait',
  bang: true,
  leaves: 'sometimes',
  args: {
    selector: valueFlag(word((selector) => selector || fail('wait.badSelector', { selector }))),
    timeout: valueFlag(duration),
    text: awaitedText,
  },
  async run(context) {
    const { args, bang, tab } = context;
    const thing = { selector: args.selector, text: args.text };
    const name = nameOf(thing);
    if (bang && !name) fail('ex.missingArgument', { command: 'wait', name: 'text' });
    const goal = !name ? 'load' : bang ? 'go' : 'appear';

    async function isDone(page: PageState): Promise<boolean> {
      if (page.is === 'noPage') fail('ex.noPage', { command: 'wait' });
      // A page that is being left says nothing about the next one, and a page in part may still get the thing.
      if (page.is !== 'ready' && !(page.is === 'loading' && goal === 'appear')) return false;
      return goal === 'load' ? hasLoaded(tab.id) : (await isInTab(tab.id, thing)) === !bang;
    }

    const milliseconds = args.timeout ? parseDuration(args.timeout) : DEFAULT_WAIT_MS;
    const describe = (seconds: number): string => t(`wait.waiting.${goal}`, { name, seconds });
    if (!(await pollPage(context, { milliseconds, describe, isDone })))
      fail(`wait.failed.${goal}`, { name, seconds: milliseconds / 1000 });
  },
});
