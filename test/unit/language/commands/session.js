import '@/lib/catalog/declarations';
import { isListing } from '@/lib/core/ex/output';
import { Program } from '@/lib/core/ex/program';
import { findOption } from '@/lib/core/ex/registry';
import { compile } from '@/lib/core/rc/compile';
import { configFor, editConfig, rcText, saveUnsaved } from '@/lib/core/rc/state.background';
import { allStores } from '@/lib/core/storage/store.background';
import { storageArea } from '../../core/storage/fake-storage.js';

const TAB = { id: 1, incognito: false };

/** Runs `work` as a worker that has just started would: with nothing in memory, and with this storage. */
async function inNewWorker(storage, work) {
  globalThis.chrome.storage = storage;
  for (const store of allStores.values()) store.clearCache();
  try {
    return await work();
  } finally {
    // Some writes are not waited for.
    await new Promise(setImmediate);
    delete globalThis.chrome.storage;
  }
}

/**
 * The interpreter without a browser. Lines are typed over an rc, and saved by the worker's own code into a fake storage.
 * `rc`, `config` and `option` are read back from there after each line. What would act on the browser is noted in `effects`.
 */
export function session(text = '', { url = 'https://example.com/', registers = {}, scripts = {} } = {}) {
  const storage = {
    local: storageArea({ rc: { format: 1, value: text }, scripts: { format: 1, value: { ...scripts } } }),
    session: storageArea(),
  };
  const { config, problems } = compile(text, scripts);
  async function readBack() {
    [self.rc, self.config] = await inNewWorker(storage, () => Promise.all([rcText.read(), configFor(TAB)]));
  }
  const self = {
    rc: text,
    config,
    /** The configuration as the last line left it, before it was saved. */
    configBeforeSaving: config,
    problems,
    effects: [],
    option: (name, where = url) => self.config.option(findOption(name), where),
    /** Closes the browser and opens it again. */
    async restart() {
      storage.session = storageArea();
      await readBack();
    },
    /** Resolves to the last output: a text, or the rows of a listing. */
    async run(line) {
      let changes, output;
      const program = new Program(
        { ex: line },
        {
          url: () => url,
          need: (kind, name) => (kind === 'register' ? (registers[name] ?? '') : scripts[name]),
          show: (shown) => (output = isListing(shown) ? shown.rows : shown),
          problem: (problem) => self.problems.push(problem),
          changed: (change) => changes.push(change),
        },
      );
      function advance(edited, changeList) {
        self.configBeforeSaving = edited;
        changes = changeList;
        return program.advance(edited);
      }
      try {
        await inNewWorker(storage, async () => {
          for (let effect; (effect = await editConfig(TAB, advance));) {
            const { command, ...statement } = effect.statement;
            if (command.name === 'mkrc') await saveUnsaved();
            self.effects.push({ ...statement, name: command.name, modifiers: effect.modifiers });
          }
        });
      } finally {
        await readBack();
      }
      return output;
    },
  };
  return self;
}
