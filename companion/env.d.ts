/** Filled in by vite.config.ts. */
declare const VERSION: string;
declare const CATALOG: Record<string, string>;

declare module 'web-ext/run' {
  export default function run(
    options: object,
  ): Promise<{ registerCleanup(cleanup: () => void): void; reloadAllExtensions(): Promise<unknown> }>;
}

declare module 'web-ext/util/logger' {
  export const consoleStream: { startCapturing(): void };
}
