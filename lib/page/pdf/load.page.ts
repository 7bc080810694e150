import type * as PdfJs from 'pdfjs-dist';
import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { fetchSource } from '@/lib/page/reading/viewer.page';

/** A PDF may have this much of something else before its header. */
const PREAMBLE = 1024;

let loading: Promise<typeof PdfJs> | undefined;

/** build/pdfjs.ts puts it there. */
export function library(): Promise<typeof PdfJs> {
  return (loading ??= import(/* @vite-ignore */ browser.runtime.getURL('/pdfjs/pdf.js' as '/')) as Promise<
    typeof PdfJs
  >);
}

export async function download(progress: (bytes: number) => void): Promise<Blob> {
  const { body } = await fetchSource();
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(part, next) {
      progress((bytes += part.length));
      next.enqueue(part);
    },
  });
  return new Response(body?.pipeThrough(counter)).blob().catch(() => fail('pdf.brokeOff'));
}

/** pdf.js gets bytes and no address, so it requests nothing but its own files. Nothing here runs a PDF's scripts. */
export async function parse(
  file: Blob,
  askPassword: (wrong: boolean) => Promise<string>,
): Promise<PdfJs.PDFDocumentProxy> {
  if (file.size === 0) fail('pdf.empty');
  const hasHeader = (await file.slice(0, PREAMBLE + 5).text()).includes('%PDF-');
  const { getDocument, GlobalWorkerOptions, PasswordResponses, VerbosityLevel } = await library();
  const folder = browser.runtime.getURL('/pdfjs/' as '/');
  GlobalWorkerOptions.workerSrc = `${folder}pdf.worker.js`;
  const task = getDocument({
    data: await file.arrayBuffer(),
    cMapUrl: `${folder}cmaps/`,
    iccUrl: `${folder}iccs/`,
    standardFontDataUrl: `${folder}standard_fonts/`,
    wasmUrl: `${folder}wasm/`,
    // It would guess otherwise from our scheme, and then do without colour profiles.
    useWorkerFetch: true,
    verbosity: VerbosityLevel.ERRORS,
  });
  task.onPassword = (answer: (password: string) => void, reason: number) =>
    void askPassword(reason === PasswordResponses.INCORRECT_PASSWORD).then(answer);
  const pdf = await task.promise.catch((error: unknown) =>
    hasHeader ? fail('pdf.damaged', { cause: messageOf(error) }) : fail('pdf.notPdf'),
  );
  return pdf.numPages > 0 ? pdf : fail('pdf.empty');
}
