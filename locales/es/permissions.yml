permission.browsingData: Se usa para borrar la caché, las cookies y otros datos del navegador cuando ejecutas :sanitize.
permission.contentSettings: Se usa para permitir o bloquear scripts, imágenes, ventanas emergentes, notificaciones, la cámara, el micrófono y tu ubicación, según tus opciones.
permission.cookies: Se usa para listar y borrar cookies y, en Firefox, para abrir pestañas en contenedores.
permission.declarativeNetRequestWithHostAccess: Se usa para dar al navegador reglas que bloquean, redirigen o modifican peticiones. Vimana no ve las peticiones.
permission.pageCapture: Se usa para guardar una página con sus imágenes y estilos en un solo archivo.
permission.webRequest: Se usa para advertir que un sitio que has asignado a un contenedor va a cargarse fuera de él.
permission.webRequestBlocking: Se usa para detener esa petición, de modo que el sitio nunca reciba las cookies de otro contenedor.
