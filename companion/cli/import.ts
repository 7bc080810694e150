import '@/lib/catalog/declarations';
import path from 'node:path';
import { t } from '@/lib/core/i18n/text';
import { type ImportFinding, translatePeerConfig } from '@/lib/settings/import/translate';
import { readFileOrStdin } from '../files';
import { readArguments, type Subcommand } from './subcommand';

export const importFile: Subcommand = (args) => {
  const { values, positionals } = readArguments(
    'import',
    args,
    { format: { type: 'string' }, encoding: { type: 'string' } },
    [1, 1],
  );
  const [file = ''] = positionals;
  const { rc, title, assumed, findings } = translatePeerConfig(readFileOrStdin(file), path.basename(file), values);
  const count = (wanted: ImportFinding['status']): number => findings.filter(({ status }) => status === wanted).length;
  process.stdout.write(rc);
  if (assumed) console.error(t('import.assumed', { encoding: assumed }));
  console.error(
    t('import.summary', {
      title,
      translated: count('translated'),
      differs: count('differs'),
      code: count('code'),
      kept: count('kept'),
    }),
  );
};
