import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '@/lib/core/i18n/text';
import { buildSiteOptionLines } from '@/lib/settings/forms/site-lines';
import type { SiteOption, SiteRow } from '@/lib/settings/forms/site-rows';
import { useAttempt } from '@/lib/ui/pages/hooks.page';
import { AttemptStatus } from '@/lib/ui/pages/layout.page';
import { editRcWithUndo } from '../forms.page';
import { Switch, TextField, useOptimistic } from '../ui/controls.page';

/** Writes the lines into the rc and offers to undo that. Returns false after showing why it could not. */
type Edit = (description: string, lines: string[]) => Promise<boolean>;

export const siteCardId = (pattern: string): string => `site:${pattern}`;

function SiteSwitch(props: {
  site: SiteRow;
  name: string;
  label: string;
  isOn: boolean;
  save: (isOn: boolean) => Promise<boolean>;
}): VNode {
  const [isOn, showWhileSaving] = useOptimistic(props.isOn, props.site);
  return (
    <label>
      <Switch name={props.name} isOn={isOn} save={(wanted) => showWhileSaving(wanted, props.save(wanted))} />
      {props.label}
    </label>
  );
}

function PassedKeys({ site, edit }: { site: SiteRow; edit: Edit }): VNode {
  const [keys, showWhileSaving] = useOptimistic(site.options.passkeys.value, site);
  function save(text: string): Promise<boolean> {
    const description = t(text ? 'sites.passkeys.set' : 'sites.passkeys.none', { site: site.pattern, keys: text });
    return showWhileSaving(text, edit(description, buildSiteOptionLines(site, 'passkeys', text)));
  }
  return (
    <label class="passed-keys">
      {t('sites.passkeys')}
      <TextField name="passkeys" class="code" placeholder={t('popup.passkeysExample')} value={keys} save={save} />
    </label>
  );
}

/** The rules that have no switch, as Ex commands. `newRule` is one more field, for a rule that is being added. */
function OtherRules({ site, edit, newRule }: { site: SiteRow; edit: Edit; newRule: VNode | false }): VNode | null {
  const { pattern, otherRules } = site;
  const heading = useRef<HTMLDivElement>(null);
  if (otherRules.length === 0 && !newRule) return null;
  function replace(undo: string[], command: string): Promise<boolean> {
    if (command.trim()) return edit(t('sites.rule.saved', { site: pattern }), [...undo, `site ${pattern} ${command}`]);
    heading.current?.closest<HTMLElement>('.site')?.querySelector<HTMLElement>('.add-rule')?.focus();
    return edit(t('sites.rule.removed', { site: pattern }), undo);
  }
  return (
    <div class="rules">
      <div ref={heading} class="muted">
        {t('sites.rules')}
      </div>
      {otherRules.map(({ command, undo }, index) => (
        <div key={index} class="rule">
          <TextField
            class="code"
            aria-label={t('sites.rule')}
            readOnly={undo.length === 0}
            value={command}
            save={(text) => replace(undo, text)}
          />
          {undo.length === 0 ? (
            <a href="#rc">{t('sites.rule.inRc')}</a>
          ) : (
            <button
              class="quiet"
              aria-label={t('options.removeOne', { name: command })}
              onClick={() => void replace(undo, '')}
            >
              {t('options.remove')}
            </button>
          )}
        </div>
      ))}
      {newRule}
    </div>
  );
}

function NewRule({ save }: { save: (command: string) => void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus(), []);
  return (
    <form
      class="rule"
      onSubmit={(event) => {
        event.preventDefault();
        save(input.current?.value.trim() ?? '');
      }}
    >
      <input
        ref={input}
        class="code"
        aria-label={t('sites.rule.add')}
        placeholder="set scrollstep=120"
        required
        autocomplete="off"
        spellcheck={false}
      />
      <button class="primary">{t('options.add')}</button>
    </form>
  );
}

export function SiteCard({ site, onRemoved }: { site: SiteRow; onRemoved: () => void }): VNode {
  const { pattern, options, keySet, rules } = site;
  const [outcome, attempt] = useAttempt();
  const [isAddingRule, setAddingRule] = useState(false);
  const addRuleButton = useRef<HTMLButtonElement>(null);
  const edit: Edit = (description, lines) => attempt(() => editRcWithUndo(description, lines));

  const optionSwitch = (name: Exclude<SiteOption, 'passkeys'>): VNode => (
    <SiteSwitch
      site={site}
      name={name}
      label={t(`sites.${name}`)}
      isOn={options[name].value === 'true'}
      save={(isOn) =>
        edit(
          t(`sites.${name}.${isOn ? 'on' : 'off'}`, { site: pattern }),
          buildSiteOptionLines(site, name, String(isOn)),
        )
      }
    />
  );

  async function addRule(command: string): Promise<void> {
    if (!(await edit(t('sites.rule.saved', { site: pattern }), [`site ${pattern} ${command}`]))) return;
    setAddingRule(false);
    addRuleButton.current?.focus();
  }

  async function remove(): Promise<void> {
    const isWhole = rules.every(({ undo }) => undo.length > 0);
    const lines = rules.flatMap(({ undo }) => undo);
    if (await edit(t(isWhole ? 'sites.removed' : 'sites.removedPartly', { site: pattern }), lines)) onRemoved();
  }

  return (
    <div id={siteCardId(pattern)} class="card site" role="group" aria-label={pattern} data-pattern={pattern}>
      <h3>{pattern}</h3>
      <div class="switches">
        {optionSwitch('enabled')}
        {optionSwitch('darkmode')}
        {keySet && (
          <SiteSwitch
            site={site}
            name="sitekeys"
            label={t('sites.keySet', { site: keySet.title })}
            isOn={keySet.isOn}
            save={() =>
              edit(t(keySet.isOn ? 'sites.keySet.off' : 'sites.keySet.on', { site: keySet.title }), keySet.lines)
            }
          />
        )}
        <PassedKeys site={site} edit={edit} />
      </div>
      <div class="site-actions">
        <button
          ref={addRuleButton}
          class="quiet add-rule"
          aria-expanded={isAddingRule}
          onClick={() => setAddingRule(!isAddingRule)}
        >
          {t('sites.rule.add')}
        </button>
        {rules.some(({ undo }) => undo.length > 0) && (
          <button
            class="quiet remove"
            aria-label={t('options.removeOne', { name: pattern })}
            onClick={() => void remove()}
          >
            {t('options.remove')}
          </button>
        )}
      </div>
      <OtherRules
        site={site}
        edit={edit}
        newRule={isAddingRule && <NewRule save={(command) => void addRule(command)} />}
      />
      <AttemptStatus outcome={outcome} />
    </div>
  );
}
