viewer.private: Chromium no muestra páginas de extensiones en una ventana privada, así que aquí no hay visor.
viewer.noAddress: '"{text}" no es la dirección de un archivo. Necesita http:, https: o file:, o empezar por / o ./'
viewer.unreachable: No se puede conectar con el servidor.
viewer.refused: El servidor respondió {status}.
viewer.moved: Esta dirección lleva ahora a otro sitio. Sigue el enlace para ir allí.
viewer.noFile: El archivo no existe o no se puede leer. Vimana necesita además "Permitir acceso a URL de archivo", en sus detalles en chrome://extensions.
viewer.noFiles: Firefox no deja que una página de una extensión lea un archivo local por su dirección.

command.markdown: Mostrar el texto de la página, o el archivo de una dirección, como Markdown con formato. En esa vista, volver a la página
markdown.empty: Esta página no tiene texto.
markdown.otherType: Esto no es Markdown, sino {type}.

option.pdfviewer: Abrir los PDF en el visor de Vimana, donde funcionan sus teclas
command.pdf: Mostrar este PDF, o el de una dirección, en el visor de Vimana. En ese visor, cambiar al del navegador
command.pdffit: Ajustar un PDF al ancho de la ventana, o para que se vea una página entera
pdf.notHere: Esta página no es un PDF. Para abrir uno, indica su dirección.
pdf.notInViewer: Esto solo funciona en el visor de PDF de Vimana. :pdf lo abre.
pdf.none: Aquí no hay ningún PDF abierto.
pdf.loading: 'Cargando: {megabytes} MB'
pdf.reading: 'Leyendo el texto: {page} / {total}'
pdf.page: Página {page}
pdf.noPlace: Ese encabezado no lleva a ninguna página de este PDF.
pdf.brokeOff: La descarga se interrumpió. Recarga para intentarlo de nuevo.
pdf.empty: Este archivo está vacío.
pdf.notPdf: Este archivo no es un PDF. Si el sitio pide iniciar sesión antes, sigue el enlace.
pdf.damaged: 'Este PDF está dañado: {cause}'
pdf.badPage: 'No se puede mostrar esta página: {cause}'
pdf.leave: Para probar el visor del navegador, escribe :pdf
pdf.choose: 'Elígelo aquí:'
pdf.locked: Este PDF necesita una contraseña.
pdf.wrongPassword: Esa contraseña no es correcta.
pdf.password: Contraseña
pdf.unlock: Abrir
