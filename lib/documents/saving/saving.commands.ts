import { browser } from 'wxt/browser';
import { checkedPath, savePathFor } from '@/lib/browser/downloads/file-name';
import { type DownloadTarget, saveBlob, saveUrl } from '@/lib/browser/downloads/save.background';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { type Arg, flag, oneOf, valueFlag, word } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import type { Output } from '@/lib/core/ex/output';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import { saveEditorText, showsEditor } from '@/lib/language/commands/editor.background';
import type { HintsChunk } from '@/lib/page/hints/hints.frame';
import { isViewing } from '@/lib/documents/reading/viewer.background';
import { awaitWithKeyRelease } from '@/lib/ui/prompt/prompt.background';
import { captureViewport, captureWhole } from './capture.background';
import type { CaptureChunk } from './capture.frame';
import { parseRegion } from './region';
import { saveScreenshot } from './screenshot.background';
import { pageAsHtml, pageAsMhtml, removeOverlay } from './write.background';

const file: Arg<string | undefined> = { ...word(checkedPath), optional: true };

export const screenshot = command({
  name: 'screenshot',
  bang: true,
  args: { full: flag(), hint: flag(), region: valueFlag(word(parseRegion)), clipboard: flag(), ask: flag(), file },
  async run(context) {
    const { args, bang, tab, page } = context;
    const { full, hint, region, ...where } = args;
    if ([full, hint, region].filter(Boolean).length > 1) fail('screenshot.oneSubject');
    if (where.clipboard && (where.file || where.ask)) fail('screenshot.onePlace');
    if (!where.clipboard) await requirePermission('downloads', tab, context.line);
    const to = { ...where, overwrite: bang };
    if (!hint)
      return saveScreenshot(
        await (full ? captureWhole({ tab, frameId: 0 }, 'page') : captureViewport(tab, region)),
        to,
        tab,
      );
    const then = { chunk: 'capture', method: 'picked', input: to };
    return page<HintsChunk>('hints').pick({
      among: 'blocks',
      tags: 'extendedhinttags',
      then,
      title: t('screenshot.title'),
    });
  },
});

const EXTENSIONS = { mhtml: ['mhtml', 'mht'], html: ['html', 'htm'], source: [] } as const;
type Format = keyof typeof EXTENSIONS;
const FORMATS = Object.keys(EXTENSIONS) as Format[];

async function defaultFormat({ args, tab }: RunContext<{ file?: string }>): Promise<Format> {
  // An image, a PDF or plain text is best saved in its original form.
  if (isViewing('pdf', tab)) return 'source';
  const isDocument = inFrame<CaptureChunk>('capture', tab.id).isDocument();
  if (!(await isDocument.catch(() => false))) return 'source';
  const named = FORMATS.find((format) =>
    EXTENSIONS[format].some((end) => args.file?.toLowerCase().endsWith(`.${end}`)),
  );
  return named ?? (import.meta.env.FIREFOX ? 'html' : 'mhtml');
}

async function writeAs(format: Format, context: RunContext<{ file?: string; ask?: boolean }>): Promise<Output> {
  const { args, bang, tab } = context;
  const [url, title] = [viewedAddress(tab.url), tab.title ?? ''];
  const target: DownloadTarget = { overwrite: bang, ask: args.ask };
  if (format === 'source') {
    if (!/^(https?|file|blob|data):/.test(url)) fail('write.browserPage');
    const name = URL.parse(url)?.pathname.split('/').at(-1) || title;
    return saveUrl(
      url,
      { ...target, filename: args.file ? savePathFor(args.file, name, []) : undefined },
      tab,
      context.line,
    );
  }
  const { blob, missing } = format === 'html' ? await pageAsHtml(tab) : { blob: await pageAsMhtml(tab), missing: 0 };
  const path = await saveBlob(blob, { ...target, filename: savePathFor(args.file, title, EXTENSIONS[format]) }, tab);
  return missing ? { level: 'warning', text: t('write.partly', { path, count: missing }) } : t('write.saved', { path });
}

/** In the rc editor, a `:write` without arguments saves the text and not the page. */
async function writesEditorText({ args, tab }: Pick<RunContext<object>, 'args' | 'tab'>): Promise<boolean> {
  return Object.values(args).every((value) => value === undefined) && showsEditor(tab);
}

export const write = command({
  name: 'w[rite]',
  aliases: ['sav[eas]'],
  bang: true,
  permission: 'downloads',
  args: { format: valueFlag(oneOf(FORMATS)), ask: flag(), file },
  skipsPermission: writesEditorText,
  async run(context) {
    if (await writesEditorText(context)) return saveEditorText(context.tab);
    const format = context.args.format ?? (await defaultFormat(context));
    if (format === 'mhtml' && import.meta.env.FIREFOX) fail('write.noMhtml');
    if (format === 'mhtml') await requirePermission('pageCapture', context.tab, context.line);
    return awaitWithKeyRelease(context, writeAs(format, context));
  },
});

export const print = command({
  name: 'print',
  aliases: ['ha[rdcopy]'],
  async run({ tab }) {
    if (!tab.active) fail('print.notInFront');
    await removeOverlay(tab);
    // Firefox's `tabs.print` also works on pages where no content script can run.
    if (import.meta.env.FIREFOX) return (browser.tabs as unknown as { print(): Promise<void> }).print();
    return inFrame<CaptureChunk>('capture', tab.id).print();
  },
});
