import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { showRcEditor } from '../rc-editor.page';
import { section } from '../section';

function View(): VNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => void (host.current && showRcEditor(host.current)), []);
  return <div ref={host} />;
}

export const rc = section({ id: 'rc', order: 50, title: 'options.rc.title', intro: 'options.intro', View });
