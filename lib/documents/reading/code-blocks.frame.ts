/** The elements in which editors draw code, and the selector of a line in each. */
const EDITOR_LINES = {
  '.cm-content': '.cm-line',
  '.CodeMirror-code': '.CodeMirror-line',
  '.ace_text-layer': '.ace_line',
};
/** What a code block's wrappers hold besides the code. */
const DECORATIONS = 'button, textarea, style, [aria-hidden=true], [class*=gutter], .CodeMirror-measure, .linenos';
/** A wrapper with more text than this besides the code is not only a frame for it. */
const MAX_LABEL_LENGTH = 40;

function convertEditors(page: Document): void {
  for (const [editor, line] of Object.entries(EDITOR_LINES)) {
    for (const content of page.querySelectorAll(editor)) {
      const code = page.createElement('pre');
      code.textContent = Array.from(content.querySelectorAll(line), ({ textContent }) => textContent).join('\n');
      (content.closest('.cm-editor, .CodeMirror, .ace_editor') ?? content).replaceWith(code);
    }
  }
}

const lengthOf = ({ textContent }: Element): number => textContent.replace(/\s/g, '').length;

/**
 * Prepares a copy of the page so that Readability keeps its code. Readability drops an element whose class has a word
 * such as "scroll" or "widget", and the wrappers of code often do.
 */
export function protectCodeBlocks(page: Document): void {
  convertEditors(page);
  for (const code of page.querySelectorAll('pre')) {
    code.removeAttribute('class');
    const length = lengthOf(code);
    for (let wrapper = code.parentElement; wrapper?.localName === 'div'; wrapper = wrapper.parentElement) {
      if (lengthOf(wrapper) > length + MAX_LABEL_LENGTH) break;
      for (const each of wrapper.querySelectorAll(DECORATIONS))
        if (!each.contains(code) && !code.contains(each)) each.remove();
      wrapper.removeAttribute('class');
    }
  }
}
