engines.form.intro: Type a keyword before a search, as in ":open w Vimana". In the address, %s stands for the words. Suggestions are optional, and come from an address that answers in OpenSearch's JSON.
engines.form.default: A search without a keyword goes to
engines.form.browser: the browser's own engine
