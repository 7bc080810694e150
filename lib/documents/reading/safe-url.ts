/** Resolves an address. Undefined if the document itself could not go there: to extension pages or local files. */
export function safeUrl(address: string, base: string): string | undefined {
  const url = URL.parse(address, base);
  const local = url?.protocol === 'file:' && base.startsWith('file:');
  return local || /^(https?|mailto|tel):$/.test(url?.protocol ?? '') ? url?.href : undefined;
}
