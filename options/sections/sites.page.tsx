import type { VNode } from 'preact';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { useForms } from '../forms.page';
import { section } from '../section';
import { EditTable } from '../ui/edit-table.page';

const SUGGESTED_RULES = ['set noenabled', 'set passkeys=jk', 'set nofocuscontent', 'nunmap f'];

function buildSiteLine([pattern = '', command = '']: string[]): string {
  return /^\S+$/.test(pattern) ? `site ${pattern} ${command}` : fail('site.badHost', { pattern });
}

function SitesSection(): VNode | null {
  const sites = useForms()?.sites;
  if (!sites) return null;
  const columns = [
    {
      title: t('column.pattern'),
      example: 'example.com',
      width: '2fr',
      suggestions: [...new Set(sites.map(({ pattern }) => pattern))],
    },
    { title: t('column.command'), example: 'set noenabled', width: '3fr', suggestions: SUGGESTED_RULES },
  ];
  return (
    <EditTable
      columns={columns}
      buildLine={buildSiteLine}
      rows={sites.map(({ pattern, command, undo }) => ({ cells: [pattern, command], undo }))}
    />
  );
}

export const sites = section({
  id: 'sites',
  order: 40,
  title: 'sites.form.title',
  intro: 'sites.form.intro',
  View: SitesSection,
});
