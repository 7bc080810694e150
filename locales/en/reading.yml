command.reader: Show only the page's article. In the reader, go back to the page
reader.noArticle: This page has no article to show.
reader.private: Chromium shows no page of an extension in a private window, so there is no reader here. Try :setlocal usermode
reader.gone: The reader keeps no copy of an article. Open the page above, and use :reader there.
reader.next: Next page
reader.previous: Previous page
reader.minutes: '{minutes} min'

command.outline: List the page's headings. With words or a count, jump to that heading
outline.title: Headings
outline.level: Level
outline.none: This page has no headings.
outline.noMatch: No heading has "{text}".
