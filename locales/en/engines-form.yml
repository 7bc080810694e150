engines.form.intro: To search a site, open an address and type the site's keyword before your words, as in "!w Vimana".
engines.form.synonyms: keywords bangs custom searches
engines.form.default: Default search engine
engines.form.aboutDefault: Searches without a keyword go here.
engines.form.browser: The browser's own
engines.form.isDefault: Default
engines.form.yours: Your engines
engines.form.none: You have no search engine with a keyword.
engines.form.starters: Add a well-known engine
engines.form.addOne: Add {name}
engines.form.new: New search engine
engines.form.editTitle: Edit the search engine
engines.form.edit: Edit
engines.form.editOne: Edit {name}
engines.form.remove: Remove
engines.form.removeOne: Remove {name}
engines.form.keywordTaken: '{name} already has the keyword "{keyword}". Choose another.'
engines.form.noPlaceholder: This address has no %s yet.
engines.field.description: Name
engines.field.keyword: Keyword
engines.field.url: Search address
engines.field.suggest: Address for suggestions (optional)
engines.how.keyword: You type this before the words. Start it with "!", so that no ordinary search begins with it.
engines.how.url: Search on the site, copy the address of the results, and put %s in the place of your words.
engines.how.suggest: What you type after the keyword is sent here. The address must answer in OpenSearch's JSON.
engines.done.added: Added {name}. Its keyword is {keyword}.
engines.done.changed: Changed {name}.
engines.done.removed: Removed {name}.
engines.done.default: 'Changed the default search engine: {name}.'
