engines.form.intro: Escribe una palabra clave antes de una búsqueda, como en ":open w Vimana". En la dirección, %s representa las palabras. Las sugerencias son opcionales y vienen de una dirección que responda en el JSON de OpenSearch.
engines.form.default: Una búsqueda sin palabra clave usa
engines.form.browser: el buscador del navegador
