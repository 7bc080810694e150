command.back: Ir atrás. Con !, volver a la primera página de la pestaña
command.forward: Ir adelante. Con !, avanzar hasta la última página de la pestaña
command.reload: Recargar la página. Con !, sin usar la caché
command.stop: Detener la carga de la página
command.parent: Subir un nivel en la dirección
command.parent.path: Subir un nivel en la ruta
command.parent.subdomain: Ir al dominio superior
command.root: Ir a la raíz del sitio
command.root.path: Ir a la raíz del sitio
command.root.subdomain: Ir al dominio sin sus subdominios
command.increment: Aumentar un número de la dirección
command.increment.last: Aumentar el último número de la dirección
command.increment.first: Aumentar el primer número de la dirección
command.increment.page: Aumentar el número de página de la dirección
command.increment.port: Aumentar el puerto
command.decrement: Disminuir un número de la dirección
command.decrement.last: Disminuir el último número de la dirección
command.decrement.first: Disminuir el primer número de la dirección
command.decrement.page: Disminuir el número de página de la dirección
command.decrement.port: Disminuir el puerto
command.nextpage: Seguir el enlace a la página siguiente
command.previouspage: Seguir el enlace a la página anterior
command.nextframe: Pasar el foco al marco siguiente
command.mainframe: Pasar el foco al marco principal
command.viewsource: Mostrar el código fuente de la página. En una vista de código fuente, volver a mostrar la página
command.pageinfo: Mostrar datos de la página, sus canales y sus metaetiquetas
command.yank: Copiar la dirección de la página, su título o un enlace a ella
command.yank.url: Copiar la URL de la página
command.yank.title: Copiar el título de la página
command.yank.markdown: Copiar un enlace a la página en Markdown
command.yank.html: Copiar un enlace a la página en HTML
command.yank.rst: Copiar un enlace a la página en reStructuredText
command.yank.org: Copiar un enlace a la página en Org

option.nextpattern: Expresiones regulares para el texto de un enlace a la página siguiente; se prueban en orden
option.previouspattern: Expresiones regulares para el texto de un enlace a la página anterior; se prueban en orden
option.pageinfo: Las secciones de :pageinfo, en orden
option.pageinfo.g: General
option.pageinfo.f: Canales
option.pageinfo.m: Metaetiquetas

navigation.noEarlier: No hay una página anterior.
navigation.noLater: No hay una página posterior.
navigation.atRoot: No hay ningún nivel por encima de esta dirección.
navigation.noSubdomain: Esta dirección no tiene subdominio.
navigation.atLimit: El número llegó a su límite.
navigation.no.first: Esta dirección no tiene ningún número.
navigation.no.last: Esta dirección no tiene ningún número.
navigation.no.page: Esta dirección no tiene número de página.
navigation.no.port: Esta dirección no tiene puerto.
navigation.no.next: Ningún enlace lleva a una página siguiente. 'nextpattern' indica qué buscar.
navigation.no.previous: Ningún enlace lleva a una página anterior. 'previouspattern' indica qué buscar.
navigation.noFrames: Esta página no tiene otro marco.

pageinfo.heading: Acerca de esta página
pageinfo.none: Esta página no tiene nada de ese tipo.
pageinfo.title: Título
pageinfo.url: Dirección
pageinfo.canonical: Dirección canónica
pageinfo.referrer: Página de procedencia
pageinfo.type: Tipo
pageinfo.encoding: Codificación
pageinfo.language: Idioma
pageinfo.size: Tamaño
pageinfo.bytes: '{bytes} bytes'
pageinfo.mode: Modo de representación
pageinfo.quirks: Compatibilidad (quirks)
pageinfo.standards: Estándar
command.frameonly: Mostrar solo el marco que tiene el foco
navigation.notInFrame: El foco no está en ningún marco. :nextframe lo lleva a uno.
navigation.frameWithoutAddress: Este marco no tiene dirección propia.
