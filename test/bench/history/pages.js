import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const DAY = 86_400_000;
/** Chromium drops what is older than 90 days. */
const DAYS = 85;
const HOSTS = 3000;
const FOREIGN = ['Crème brûlée à la façon', 'Größe und Straße', 'Википедия свободная энциклопедия', '東京の天気予報'];

function seededRandom(seed) {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
}

/** The words of Python's manual, in order, so that letters and words are as unevenly spread as in real titles. */
export function readProse(manual) {
  const folder = path.join(manual, '_sources/library');
  return readdirSync(folder)
    .sort()
    .flatMap((file) => readFileSync(path.join(folder, file), 'utf8').match(/\b[A-Za-z]{2,14}\b/g) ?? []);
}

/** A made-up history, newest first. The same arguments give the same URLs and titles. */
export function* madeUpPages(count, prose, now) {
  const random = seededRandom(1);
  const below = (limit) => Math.floor(random() * limit);
  const phrase = (length) => {
    const start = below(prose.length - length);
    return prose.slice(start, start + length);
  };
  const sites = Array.from({ length: HOSTS }, () => phrase(2).join(''));
  for (let at = 0; at < count; at++) {
    const site = sites[Math.floor(HOSTS * random() ** 4)];
    const words = below(10) ? phrase(4 + below(8)) : [FOREIGN[below(FOREIGN.length)], ...phrase(2)];
    const slug = [phrase(1), words.slice(0, 5).join('-')].join('/').toLowerCase();
    const token = () => below(2 ** 32).toString(36);
    const query = below(4) ? '' : `?utm_source=${phrase(1)}&id=${token()}${token()}${token()}`;
    yield {
      url: new URL(`https://www.${site}.test/${slug}/${at.toString(36)}${token()}${query}`).href,
      title: `${words.join(' ')} - ${site}`,
      visits: Math.min(500, Math.floor(1 / (1 - random()) ** 0.7)),
      time: Math.floor(now - DAY / 24 - (at / count) * DAYS * DAY),
    };
  }
}
