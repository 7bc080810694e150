import type { VNode } from 'preact';
import { permissionTitle } from '@/lib/core/i18n/permission-title';
import { t } from '@/lib/core/i18n/text';
import { displayKeys, modeName, optionTraits } from './display';
import type { CommandEntry, HelpTerm, KeyEntry, OptionEntry } from './entries';
import type { Examples } from './examples';
import { KeyLinks, LinkedCode, LinkedText } from './prose.page';
import { TermTable } from './terms.page';
import { helpPath, type Topics } from './topics';

interface EntryHelpProps<Entry> {
  entry: Entry;
  topics: Topics;
}

function TermSection({ title, terms }: { title: TextKey; terms: HelpTerm[] }): VNode | null {
  if (terms.length === 0) return null;
  return (
    <>
      <h2>{t(title)}</h2>
      <TermTable rows={terms} />
    </>
  );
}

/** Lists the passages of the manual that mention a command or an option. */
function ManualMentions({ tag, topics }: { tag: string; topics: Topics }): VNode | null {
  const passages = topics.passagesAbout(tag);
  if (passages.length === 0) return null;
  return (
    <>
      <h2>{t('help.inManual')}</h2>
      <ul>
        {passages.map((passage) => (
          <li>
            <a href={helpPath(passage.tag)}>{topics.get(passage.tag)?.description}</a>
          </li>
        ))}
      </ul>
    </>
  );
}

function Heading({ name, description }: HelpTerm): VNode {
  return (
    <>
      <h1 class="tag">{name}</h1>
      <p class="lead">
        <LinkedText text={description} />
      </p>
    </>
  );
}

/** Shows the description, unless it only repeats the title. */
function Description({ entry: { title, description } }: { entry: CommandEntry | OptionEntry }): VNode | null {
  if (description === title) return null;
  return (
    <p>
      <LinkedText text={description} />
    </p>
  );
}

export function KeyTable({ rows }: { rows: [KeyEntry, ...KeyEntry[]][] }): VNode {
  return (
    <table>
      <tbody>
        {rows.map((row) => (
          <tr>
            <th scope="row">
              <KeyLinks keys={row} />
            </th>
            <td>
              <LinkedText text={row[0].title} />
            </td>
            <td class="aside">{row[0].command && <LinkedCode text={`:${row[0].command}`} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function ExampleList({ examples }: { examples: [line: string, effect: string][] }): VNode | null {
  if (examples.length === 0) return null;
  return (
    <>
      <h2>{t('help.examples')}</h2>
      <ul class="examples card">
        {examples.map(([line, effect]) => (
          <li>
            <code>{line}</code>
            <span class="muted">{effect}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

export function CommandHelp({ entry, topics, examples }: EntryHelpProps<CommandEntry> & { examples: Examples }): VNode {
  const { name, usage, spellings, definition, permission } = entry;
  const keys = topics.index.keys.filter(({ command }) => command === name);
  return (
    <>
      <Heading name={`:${name}`} description={entry.title} />
      <Description entry={entry} />
      <pre>{usage}</pre>
      {spellings.length > 1 && <p>{t('help.aliases', { names: spellings.slice(1).join(', ') })}</p>}
      {permission && (
        <p>
          <a href="/options.html#permissions">{t('help.permission', { name: permissionTitle(permission) })}</a>
        </p>
      )}
      {definition && [<h2>{t('help.definition')}</h2>, <pre>{definition}</pre>]}
      {/* The examples are for the built-in command, which one of the user's may have replaced. */}
      {entry.subject !== 'own' && <ExampleList examples={Object.entries(examples[name] ?? {})} />}
      <TermSection title="help.values" terms={entry.values} />
      <TermSection title="help.flags" terms={entry.flags} />
      {keys.length > 0 && [<h2>{t('help.keys')}</h2>, <KeyTable rows={keys.map((key) => [key])} />]}
      <ManualMentions tag={`:${name}`} topics={topics} />
    </>
  );
}

export function OptionHelp({ entry, topics }: EntryHelpProps<OptionEntry>): VNode {
  const facts: [TextKey, string | undefined][] = [
    ['help.short', entry.short],
    ['help.default', entry.default || t('help.empty')],
    ['help.present', entry.value || t('help.empty')],
  ];
  return (
    <>
      <Heading name={`'${entry.name}'`} description={entry.title} />
      <Description entry={entry} />
      <p class="muted">{optionTraits(entry)}</p>
      <dl class="card">{facts.map(([label, value]) => value && [<dt>{t(label)}</dt>, <dd>{value}</dd>])}</dl>
      <p>
        <a href="/options.html#options">{t('help.change')}</a>
      </p>
      <TermSection title="help.values" terms={entry.values} />
      <ManualMentions tag={`'${entry.name}'`} topics={topics} />
    </>
  );
}

export function KeyHelp({ entry, topics }: EntryHelpProps<KeyEntry>): VNode {
  const { keys, mode, action, command, own } = entry;
  return (
    <>
      <Heading name={displayKeys(keys)} description={entry.title} />
      <p class="muted">{t(own ? 'help.ownKey' : 'help.presetKey', { mode: modeName(mode) })}</p>
      <pre>{action}</pre>
      {command && (
        <p>
          <LinkedCode text={`:${command}`} /> <LinkedText text={topics.get(`:${command}`)?.description ?? ''} />
        </p>
      )}
      <p>
        <a href="/options.html#keys">{t('help.change')}</a>
      </p>
      {command && <ManualMentions tag={`:${command}`} topics={topics} />}
    </>
  );
}
