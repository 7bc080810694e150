import type * as PdfJs from 'pdfjs-dist';
import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { fetchSource } from '@/lib/documents/reading/viewer.page';

/** A PDF may have this many other bytes before its header. */
const MAX_BYTES_BEFORE_HEADER = 1024;

let loading: Promise<typeof PdfJs> | undefined;

/** Imports pdf.js from where build/pdfjs.ts puts it. */
export function loadPdfJs(): Promise<typeof PdfJs> {
  return (loading ??= import(/* @vite-ignore */ browser.runtime.getURL('/pdfjs/pdf.js' as '/')) as Promise<
    typeof PdfJs
  >);
}

export async function downloadPdf(progress: (bytes: number) => void): Promise<Blob> {
  const { body } = await fetchSource();
  let bytes = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(part, next) {
      bytes += part.length;
      progress(bytes);
      next.enqueue(part);
    },
  });
  return new Response(body?.pipeThrough(counter)).blob().catch(() => fail('pdf.brokeOff'));
}

/** pdf.js gets bytes instead of a URL, so it requests only its own files. A PDF's scripts are never run. */
export async function parsePdf(
  file: Blob,
  askPassword: (wrong: boolean) => Promise<string>,
): Promise<PdfJs.PDFDocumentProxy> {
  if (file.size === 0) fail('pdf.empty');
  const hasHeader = (await file.slice(0, MAX_BYTES_BEFORE_HEADER + 5).text()).includes('%PDF-');
  const { getDocument, GlobalWorkerOptions, PasswordResponses, VerbosityLevel } = await loadPdfJs();
  const folder = browser.runtime.getURL('/pdfjs/' as '/');
  GlobalWorkerOptions.workerSrc = `${folder}pdf.worker.js`;
  const task = getDocument({
    data: await file.arrayBuffer(),
    cMapUrl: `${folder}cmaps/`,
    iccUrl: `${folder}iccs/`,
    standardFontDataUrl: `${folder}standard_fonts/`,
    wasmUrl: `${folder}wasm/`,
    // Without this, colour profiles are not used: pdf.js turns the option off because of the extension's URL scheme.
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
