command.reader: Mostrar solo el artículo de la página. En el lector, volver a la página
reader.noArticle: Esta página no tiene ningún artículo que mostrar.
reader.private: Chromium no muestra páginas de extensiones en una ventana privada, así que aquí no hay vista de lectura. Prueba :setlocal usermode
reader.gone: La vista de lectura no guarda copia de los artículos. Abre la página de arriba y usa :reader allí.
reader.next: Página siguiente
reader.previous: Página anterior
reader.minutes: '{minutes} min'

command.outline: Listar los títulos de la página. Con palabras o un contador, saltar a ese título
outline.title: Encabezados
outline.level: Nivel
outline.none: Esta página no tiene encabezados.
outline.noMatch: Ningún encabezado contiene "{text}".
