import { createHash } from 'node:crypto';

const PADDING = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
const FILE_ID = Buffer.alloc(16, 7);
const OWNER = Buffer.alloc(32, 1);

const md5 = (...parts) => createHash('md5').update(Buffer.concat(parts)).digest();
const hex = (bytes) => `<${Buffer.from(bytes).toString('hex')}>`;

function rc4(key, data) {
  const state = Array.from({ length: 256 }, (_, index) => index);
  const swap = (a, b) => ([state[a], state[b]] = [state[b], state[a]]);
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + state[i] + key[i % key.length]) % 256));
  let [i, j] = [0, 0];
  return Buffer.from(data).map((byte) => {
    swap((i = (i + 1) % 256), (j = (j + state[i]) % 256));
    return byte ^ state[(state[i] + state[j]) % 256];
  });
}

/** The oldest standard security handler, with a 40-bit key and every permission. */
function encryption(password) {
  const padded = Buffer.concat([Buffer.from(password), PADDING]).subarray(0, 32);
  const key = md5(padded, OWNER, Buffer.alloc(4, 0xff), FILE_ID).subarray(0, 5);
  return {
    entry: `/Encrypt << /Filter /Standard /V 1 /R 2 /P -1 /O ${hex(OWNER)} /U ${hex(rc4(key, PADDING))} >>`,
    seal: (number, data) => rc4(md5(key, Buffer.from([number, number >> 8, 0, 0, 0])).subarray(0, 10), data),
  };
}

/**
 * A PDF of Letter pages. A page is a list of lines, 24 points apart, and a line is a text or `{text, link}`, where
 * `link` is entries of an annotation. `*Stars*` set bold type. In links, `outline` and `catalog`, `@3` is page 3.
 * `outline` has `[title, destination]` pairs. With a `password`, only the pages' text is encrypted, so give no more.
 */
export function writePdf(pages, { outline = [], catalog = '', title, password } = {}) {
  const locked = password && encryption(password);
  const pageAt = (page) => 3 + 2 * page;
  const bookmarkAt = (index) => pageAt(pages.length + 1) + index;
  const font = (name) => `<< /Type /Font /Subtype /Type1 /BaseFont /${name} >>`;
  const objects = [
    `<< /Type /Catalog /Pages 2 0 R ${outline.length > 0 ? '/Outlines 3 0 R' : ''} ${catalog} >>`,
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, index) => `@${index + 1}`).join(' ')}]
      /MediaBox [0 0 612 792] /Resources << /Font << /F0 ${font('Helvetica')} /F1 ${font('Times-Bold')} >> >> >>`,
    `<< /First ${bookmarkAt(0)} 0 R >>`,
    title ? `<< /Title (${title}) >>` : '<< >>',
  ];
  for (const lines of pages) {
    const number = objects.length + 2;
    const yOf = (row) => 720 - 24 * row;
    const pieces = (line) => (line.text ?? line).split('*').map((text, at) => `/F${at % 2} 14 Tf ${hex(text)} Tj`);
    const content = lines.map((line, row) => `BT 72 ${yOf(row)} Td ${pieces(line).join(' ')} ET`).join('\n');
    const links = lines.map(({ link }, row) =>
      link ? `<< /Subtype /Link /Border [0 0 0] /Rect [72 ${yOf(row) - 4} 200 ${yOf(row) + 14}] ${link} >>` : '',
    );
    const stream = locked ? locked.seal(number, content).toString('latin1') : content;
    objects.push(
      `<< /Type /Page /Parent 2 0 R /Contents ${number} 0 R /Annots [${links.join(' ')}] >>`,
      `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
    );
  }
  for (const [index, [text, destination]] of outline.entries()) {
    const next = index + 1 < outline.length ? `/Next ${bookmarkAt(index + 1)} 0 R` : '';
    objects.push(`<< /Title (${text}) /Parent 3 0 R /Dest ${destination} ${next} >>`);
  }

  let file = '%PDF-1.4\n';
  const entries = objects.map((object, index) => {
    const entry = `${String(file.length).padStart(10, '0')} 00000 n \n`;
    const body = object.endsWith('endstream') ? object : object.replace(/@(\d+)/g, (_, page) => `${pageAt(page)} 0 R`);
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
    return entry;
  });
  const size = objects.length + 1;
  const trailer = `/Size ${size} /Root 1 0 R /Info 4 0 R /ID [${hex(FILE_ID)} ${hex(FILE_ID)}] ${locked?.entry ?? ''}`;
  file += `xref\n0 ${size}\n0000000000 65535 f \n${entries.join('')}trailer\n<< ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file, 'latin1');
}
