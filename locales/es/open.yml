command.open: Abrir una dirección o buscar palabras
command.tabopen: Abrir una dirección o buscar palabras en una pestaña nueva
command.winopen: Abrir una dirección o buscar palabras en una ventana nueva
command.put: Abrir la dirección que hay en el portapapeles o en un registro, o buscar su texto
command.editurl: Poner la dirección de esta página en la línea de comandos, para editarla y abrirla
command.home: Ir a la página principal
command.searchengine: Definir una palabra clave de búsqueda, o listarlas
command.delsearchengine: Quitar una palabra clave de búsqueda
command.history: Listar las páginas que has visitado; con !, abrirlas
command.bmark: Añadir una página a los marcadores, o cambiar el título y las etiquetas de su marcador. Con !, quitar el marcador si ya existe
command.bmarks: Listar marcadores; con !, abrirlos
command.delbmarks: Quitar los marcadores de esta página o de una dirección
command.bopen: Abrir el marcador que mejor coincida con unas palabras
flag.switch: Ir a una pestaña que muestre la dirección, si la hay
flag.winopen.private: En una ventana privada
flag.searchengine.suggest: La dirección que da las sugerencias de este buscador
flag.history.max: El máximo de páginas que se listan
flag.bmark.title: El título del marcador
flag.bmark.tags: Las etiquetas que se añaden, separadas por comas. Un signo menos delante de una la quita
flag.bmarks.tags: Listar solo los marcadores con estas etiquetas. Un signo menos delante de una la excluye
flag.bmarks.max: El máximo de marcadores que se listan
option.complete: De dónde salen las sugerencias para una dirección, en orden
option.complete.t: Pestañas abiertas
option.complete.b: Marcadores
option.complete.h: Historial
option.complete.s: Palabras clave de búsqueda
option.complete.S: Sugerencias de 'suggestengines'
option.defsearch: La palabra clave del buscador que se usa de forma predeterminada. Si está vacía, se usa el del navegador
option.homepage: La página que abre :home. Si está vacía, abre lo que muestra una pestaña nueva
option.suggestengines: Las palabras clave de los buscadores a los que se piden sugerencias mientras escribes
option.urlseparator: Una expresión regular que separa varias direcciones en un mismo :open. Si está vacía, el texto nunca se divide
open.address: Dirección
open.title: Título
open.nothing: Indica una dirección o palabras que buscar.
open.script: 'Una dirección javascript: solo se ejecuta si la escribes después de :open, o con :bookmarklet ({url}).'
open.noSearch: "Falló la búsqueda del navegador: {cause}. Configura 'defsearch' para usar otra."
open.noPrivate: Vimana no tiene permiso para ejecutarse en ventanas privadas. Concédelo en la página de extensiones del navegador.
open.noHome: No hay una página principal que mostrar aquí. Pon una dirección en 'homepage'.
open.unknownDefault: '''defsearch'' es "{keyword}", pero ningún :searchengine tiene esa palabra clave.'
open.badSeparator: no es una expresión regular ({cause}).
engine.title: Buscadores
engine.keyword: Palabra clave
engine.suggestions: Sugerencias
engine.none: No hay ninguna palabra clave de búsqueda definida. Añade una con :searchengine {keyword} {url}.
engine.unknown: Ningún buscador tiene la palabra clave "{keyword}".{near}
engine.badKeyword: '"{keyword}" no puede ser una palabra clave: usa una sola palabra que no empiece por - ni por ?.'
engine.badUrl: '"{url}" no es una dirección http ni https. Escríbela como en https://example.com/?q=%s.'
omnibar.opens: Abrir {url}
omnibar.searches: Buscar “{terms}”
omnibar.searchesWith: Buscar “{terms}” en {engine}
omnibar.noSuggestions: '"{keyword}" no dio sugerencias que se pudieran leer.'
omnibar.noSuggestUrl: '"{keyword}" está en ''suggestengines'', pero ningún :searchengine le da una dirección -suggest.'
history.title: Historial
history.none: Ninguna página del historial coincide.
bookmark.title: Marcadores
bookmark.tags: Etiquetas
bookmark.added: 'Marcador añadido: {title}'
bookmark.updated: El marcador ahora es {title}
bookmark.removed: Se quitó el marcador de {url}
bookmark.none: Ningún marcador coincide.
bookmark.unknown: '{url} no está en los marcadores.'
bookmark.noUrl: '"{text}" no es una dirección. Indica las etiquetas con -tags=a,b y el título con -title="…".'
bookmark.badTag: '"{tag}" no puede ser una etiqueta: usa una sola palabra que empiece por una letra.'
