import type { RunContext } from '@/lib/core/ex/command';

type JavascriptUrlRunner = (url: string, context: Pick<RunContext, 'tab' | 'release'>) => Promise<void>;

let runner: JavascriptUrlRunner | undefined;

/** The scripting feature's service calls this when the worker starts. */
export function provideJavascriptUrlRunner(provided: JavascriptUrlRunner): void {
  runner = provided;
}

/** Runs a `javascript:` URL that the user gave to `:open`. */
export const runJavascriptUrl: JavascriptUrlRunner = (url, context) => {
  if (!runner) throw new Error('No service has called provideJavascriptUrlRunner().');
  return runner(url, context);
};
