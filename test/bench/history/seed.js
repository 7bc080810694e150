import path from 'node:path';
import sqlite from 'node-sqlite3-wasm';

/** Chromium counts microseconds from 1601. */
const WINDOWS_EPOCH = 11_644_473_600_000n;
/** A followed link that starts and ends its chain of redirects. */
const CHROMIUM_LINK = 0x30000000;

function mozillaHash(text) {
  let hash = 0;
  for (let at = 0; at < text.length; at++)
    hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ text.charCodeAt(at), 0x9e3779b9);
  return hash >>> 0;
}

const BROWSERS = {
  chromium: {
    file: 'Default/History',
    writer(prepare) {
      const page = prepare('INSERT INTO urls (url, title, visit_count, last_visit_time) VALUES (?, ?, ?, ?)');
      const visit = prepare(`INSERT INTO visits (url, visit_time, transition) VALUES (?, ?, ${CHROMIUM_LINK})`);
      return ({ url, title, visits, time }) => {
        const stamp = (BigInt(time) + WINDOWS_EPOCH) * 1000n;
        visit.run([page.run([url, title, visits, stamp]).lastInsertRowid, stamp]);
      };
    },
  },
  firefox: {
    file: 'places.sqlite',
    writer(prepare) {
      const origin = prepare(`INSERT INTO moz_origins (prefix, host, frecency) VALUES ('https://', ?, 1)`);
      const page = prepare(`INSERT INTO moz_places
        (url, url_hash, title, rev_host, visit_count, last_visit_date, guid, origin_id, frecency)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, 100)`);
      const visit = prepare('INSERT INTO moz_historyvisits (place_id, visit_date, visit_type) VALUES (?, ?, 1)');
      const origins = new Map();
      let serial = 0;
      return ({ url, title, visits, time }) => {
        const { host } = new URL(url);
        if (!origins.has(host)) origins.set(host, origin.run([host]).lastInsertRowid);
        const hash = (mozillaHash('https') & 0xffff) * 2 ** 32 + mozillaHash(url);
        const reversed = `${[...host].reverse().join('')}.`;
        const guid = `${serial++}`.padStart(12, '0');
        const row = [url, BigInt(hash), title, reversed, visits, BigInt(time) * 1000n, guid, origins.get(host)];
        visit.run([page.run(row).lastInsertRowid, BigInt(time) * 1000n]);
      };
    },
  },
};

/** Writes pages into the profile of a browser that is not running. Its API would take an hour over a million. */
export function seedHistory(name, profile, pages) {
  const { file, writer } = BROWSERS[name];
  const database = new sqlite.Database(path.join(profile, file));
  database.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = OFF; PRAGMA cache_size = -500000; BEGIN');
  const statements = [];
  const write = writer((sql) => statements[statements.push(database.prepare(sql)) - 1]);
  for (const page of pages) write(page);
  for (const statement of statements) statement.finalize();
  database.exec('COMMIT');
  database.close();
}
