command.qpush: Put this page, an address or the tabs of [range] at the end of the reading queue
command.qunshift: Put this page, an address or the tabs of [range] at the front of the reading queue
command.qpop: Open the first page of the reading queue, or the one that matches the words, and take it off the queue
command.qclear: Empty the reading queue. :queue undo brings the pages back
command.queue: List the reading queue
command.queue.undo: Put back what :qpop or :qclear took off the queue last
command.hint.queue: Put a link at the end of the reading queue
command.hint.queuefirst: Put a link at the front of the reading queue
command.pick.queue: The reading queue
command.sanitize.queue: The reading queue
flag.qpush.title: The title to list the page under
flag.qunshift.title: The title to list the page under
title.qpush: Put this page on the reading queue
synonyms.qpush: read later add save list
title.qunshift: Put this page first on the reading queue
synonyms.qunshift: read later front
title.qpop: Open the next page of the reading queue
synonyms.qpop: read later list
title.qclear: Empty the reading queue
title.queue: Show the reading queue
synonyms.queue: read later list
title.queue.undo: Put pages back on the reading queue
title.hint.queue: Put a link on the reading queue
synonyms.hint.queue: read later
title.hint.queuefirst: Put a link first on the reading queue
backup.store.queue: Reading queue
sanitize.kind.queue: the reading queue, also on synced devices
sync.part.queue: Queued page {name}
queue.title: Reading queue
queue.pageTitle: Title
queue.empty: The reading queue is empty.
queue.pushed.back: 'Queued {name}. Pages in the queue: {count}.'
queue.pushed.front: 'Queued {name} at the front. Pages in the queue: {count}.'
queue.several: '{count} pages'
queue.private: This lasts until the last private window closes.
queue.cleared: 'Pages taken off the queue: {count}. :queue undo brings them back.'
queue.restored: 'Pages put back on the queue: {count}.'
queue.nothingToUndo: There is nothing to put back on the queue.
queue.noMatch: No page in the queue matches "{text}".
queue.notPage: '"{url}" is not the address of a web page or a file, so it cannot be queued.'
queue.longAddress: An address in the queue can have at most {limit} characters.
queue.rangeAndAddress: Give a range of tabs or an address, not both.
queue.full: 'The reading queue is full, as it may take {limit} KB. Pages in it: {count}. Take some off it first.'
queue.notOpened: '{url} did not open. It is at the end of the queue.'
queue.refused: '{cause} The page is at the end of the queue.'
