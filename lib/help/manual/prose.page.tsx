import { type ComponentChild, createContext, h, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import { displayKeys } from './display';
import type { KeyEntry } from './entries';
import { type Markup, plainTextOf } from './manual';
import { helpPath, keyTag, type Topics } from './topics';

export const TopicsContext = createContext<Topics | undefined>(undefined);

/** Inline code. If it names a command or an option, it links to that help topic. */
export function LinkedCode({ text }: { text: string }): VNode {
  const topic = useContext(TopicsContext)?.findByCode(text);
  const code = <code>{text}</code>;
  return topic ? <a href={helpPath(topic.tag)}>{code}</a> : code;
}

/** A text from `locales/`, with a link at each :command and 'option'. */
export function LinkedText({ text }: { text: string }): VNode {
  const parts = text.split(/((?<![\w:]):[a-z]{2,}|(?<!\w)'[a-z]{2,}')/);
  return <>{parts.map((part, index) => (index % 2 === 1 ? <LinkedCode text={part} /> : part))}</>;
}

export function KeyLinks({ keys }: { keys: readonly KeyEntry[] }): VNode {
  return (
    <span class="keys">
      {keys.map((key) => (
        <a href={helpPath(keyTag(key))}>
          <kbd>{displayKeys(keyTag(key))}</kbd>
        </a>
      ))}
    </span>
  );
}

export function renderMarkup(node: Markup, inLink = false): ComponentChild {
  if (typeof node === 'string') return node;
  const [tag, attributes, ...children] = node;
  if (tag === 'code' && !inLink) return <LinkedCode text={plainTextOf(children)} />;
  if (tag === 'pre')
    return (
      <pre>
        <LinkedText text={plainTextOf(children)} />
      </pre>
    );
  return h(tag, attributes, ...children.map((child) => renderMarkup(child, inLink || tag === 'a')));
}
