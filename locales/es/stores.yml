command.fetchscript: Descargar un script de la web y mostrarlo, para que puedas guardarlo como tuyo
title.fetchscript: Leer y guardar un script de la web
synonyms.fetchscript: descargar actualizar revisar url

review.title: ¿Guardar este script?
review.intro: >-
  Un script puede hacer todo lo que tú puedes hacer con Vimana, así que guárdalo solo si confías en él. Obtienes tu propia
  copia del texto de abajo. Los cambios posteriores en esta dirección no llegan a esa copia hasta que vuelvas a descargarlo.
review.fetching: Descargando el script…
review.text: El script
review.changes: Cambios respecto a tu copia
review.save: Guardar como mi script
review.replace: Reemplazar mi copia
review.confirmByKey: Una etiqueta o una macro no pueden guardar un script. Pulsa Intro para guardarlo.
review.opened: Un script de la web se ejecuta una vez que lo has guardado. Léelo en la pestaña que se ha abierto.
review.changed: 'Tu copia de {url} sigue en uso hasta que guardes el texto nuevo, en la pestaña que se ha abierto.'
review.notSaved: Un script de la web se ejecuta una vez que lo has guardado. Para leerlo y guardarlo, ejecuta :fetchscript {url}
review.saved: Se ha guardado {url} como tu script.
review.private: '{url} no se puede guardar desde una ventana privada. Ejecuta :fetchscript con esa dirección en otra ventana.'
review.notWebAddress: '"{url}" no es una dirección web. Debe empezar por https://.'

script.needsDeveloperMode: JavaScript está desactivado. Activa el "Modo de desarrollador" en la página de extensiones del navegador.
script.notInPackage: >-
  La tienda de Mozilla no deja que Vimana ejecute JavaScript ni complementos. Usa :command y :map, un gestor de scripts
  de usuario o la versión completa (:help store-packages).
script.bookmarkletNotInPackage: La tienda de Mozilla no deja que Vimana ejecute bookmarklets. Ábrelo desde los marcadores de Firefox.
plugin.notInPackage: Se conserva, pero no se ejecuta en este paquete (:help store-packages).

permissionTitle.clipboardRead: Leer el portapapeles
permission.clipboardRead: >-
  Se usa solo cuando pegas con Vimana: para abrir la dirección del portapapeles, para insertar el registro + y para
  pegar desde una macro o mientras un comando aún se está ejecutando.
permissionTitle.searchSuggestions: Enviar términos de búsqueda para obtener sugerencias
permission.searchSuggestions: >-
  Permite que Vimana envíe lo que escribes en la línea de :open a los buscadores de 'suggestengines', para mostrar sus
  sugerencias. No se envía nada a nadie más.
omnibar.needsConsent: Las sugerencias necesitan tu consentimiento para enviar términos de búsqueda. Dalo en Permisos, en :options.

companion.needsConsent: >-
  El programa auxiliar espera tu consentimiento para recibir direcciones, texto de las páginas y otros datos, que no salen de este equipo.
  Ejecuta :companion.
companion.forbidden: El programa auxiliar no conoce el id de este Vimana. Ejecuta "vimana install --extension-id {id}" en una terminal.
doctor.ids: >-
  Pueden conectarse estos ids de extensión: {ids}. Si la página de extensiones del navegador muestra otro para Vimana,
  ejecuta "vimana install --extension-id ID".

manual.synonyms.store_packages: tienda paquete chrome web store edge addons mozilla diferencias consentimiento
