command.back: Go back
command.forward: Go forward
command.reload: Reload the page; with ! past the cache
command.yank: Yank the page's URL or title
navigation.noEarlier: There is no earlier page.
navigation.noLater: There is no later page.
