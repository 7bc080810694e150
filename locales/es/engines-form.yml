engines.form.intro: Para buscar en un sitio, abre una dirección y escribe la palabra clave del sitio antes de tus palabras, como en "!w Vimana".
engines.form.synonyms: palabras clave motores búsquedas personalizadas
engines.form.default: Buscador predeterminado
engines.form.aboutDefault: Las búsquedas sin palabra clave van aquí.
engines.form.browser: El del navegador
engines.form.isDefault: Predeterminado
engines.form.yours: Tus buscadores
engines.form.none: No tienes ningún buscador con palabra clave.
engines.form.starters: Añadir un buscador conocido
engines.form.addOne: Añadir {name}
engines.form.new: Nuevo buscador
engines.form.editTitle: Editar el buscador
engines.form.edit: Editar
engines.form.editOne: Editar {name}
engines.form.remove: Quitar
engines.form.removeOne: Quitar {name}
engines.form.keywordTaken: '{name} ya tiene la palabra clave "{keyword}". Elige otra.'
engines.form.noPlaceholder: Esta dirección aún no tiene %s.
engines.field.description: Nombre
engines.field.keyword: Palabra clave
engines.field.url: Dirección de búsqueda
engines.field.suggest: Dirección de sugerencias (opcional)
engines.how.keyword: La escribes antes de las palabras. Empiézala por "!" para que ninguna búsqueda normal empiece por ella.
engines.how.url: Busca en el sitio, copia la dirección de los resultados y pon %s en lugar de tus palabras.
engines.how.suggest: Lo que escribas tras la palabra clave se envía aquí. La dirección debe responder en el JSON de OpenSearch.
engines.done.added: Se añadió {name}. Su palabra clave es {keyword}.
engines.done.changed: Se cambió {name}.
engines.done.removed: Se quitó {name}.
engines.done.default: 'Se cambió el buscador predeterminado: {name}.'
