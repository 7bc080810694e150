/** What the picker's keys can do with a row, besides opening it with Enter. */
export type RowAction = 'tab' | 'background' | 'delete';

/** What Enter does with a row. The footer shows the text `picker.verb.<verb>`. */
export type RowVerb =
  | 'open'
  | 'choose'
  | 'switch'
  | 'reopen'
  | 'restore'
  | 'jump'
  | 'copy'
  | 'play'
  | 'show'
  | 'pause'
  | 'resume'
  | 'clear';

/** The thing that a completion stands for, such as a tab or a bookmark. */
export interface PickerRow {
  /** The name of the list that holds the thing. */
  list: string;
  /** Identifies the thing within its list. */
  id: string;
  /** The Ex line that opens the thing. Wrap page text in `protectText()`. */
  line: string;
  /** The Ex line that the edit key runs. */
  editLine?: string;
  verb: RowVerb;
  actions: RowAction[];
  /** What the copy key copies. For a row that opens in the background, this is its URL. */
  text: string;
}
