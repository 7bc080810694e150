command.edit: Open an address, as :open does. Without one, reload the page; :edit! reloads it without the cache
command.enew: Replace the page with the one that a new tab shows
command.badd: Open an address in a background tab
title.edit: Open an address, or reload
title.enew: Empty this tab
title.badd: Open an address in the background
