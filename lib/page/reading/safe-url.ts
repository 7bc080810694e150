/** An absolute address, unless it leads where the document's own origin could not: to our pages, or to local files. */
export function safeUrl(address: string, base: string): string | undefined {
  const url = URL.parse(address, base);
  const local = url?.protocol === 'file:' && base.startsWith('file:');
  return local || /^(https?|mailto|tel):$/.test(url?.protocol ?? '') ? url?.href : undefined;
}
