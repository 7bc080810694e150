permissionTitle.browsingData: Borrar datos de navegación
permissionTitle.contentSettings: Cambiar los ajustes de los sitios
permissionTitle.cookies: Gestionar cookies
permissionTitle.declarativeNetRequestWithHostAccess: Bloquear y redirigir peticiones
permissionTitle.downloads: Descargar archivos
permissionTitle.nativeMessaging: Usar el programa auxiliar
permissionTitle.pageCapture: Guardar páginas completas
permissionTitle.tabGroups: Gestionar grupos de pestañas
permissionTitle.userScripts: Ejecutar tu JavaScript
permissionTitle.webRequestBlocking: Mantener los sitios en sus contenedores

permission.browsingData: Se usa para borrar la caché, las cookies y otros datos del navegador cuando ejecutas :sanitize.
permission.contentSettings: Se usa para permitir o bloquear scripts, imágenes, ventanas emergentes, notificaciones, la cámara, el micrófono y tu ubicación, según tus opciones.
permission.cookies: Se usa para listar y borrar cookies y, en Firefox, para abrir pestañas y descargar archivos en contenedores.
permission.declarativeNetRequestWithHostAccess: Se usa para dar al navegador reglas que bloquean, redirigen o modifican peticiones. Vimana no ve las peticiones. Se aplican cuando hayas reiniciado el navegador.
permission.pageCapture: Se usa para guardar una página con sus imágenes y estilos en un solo archivo.
permission.webRequestBlocking: Se usa para impedir que un sitio que has asignado a un contenedor se cargue fuera de él.

permissions.title: Permisos
permissions.intro: Vimana funciona sin estos permisos. El comando que necesita uno lo pide la primera vez que se usa.
permissions.granted: Permitido
permissions.grant: Permitir
permissions.revoke: Retirar
permissions.refused: El navegador lo dejó como estaba.
permissions.privacy: Por qué necesita Vimana sus otros permisos
permissions.grantOne: 'Permitir: {title}'
permissions.revokeOne: 'Retirar: {title}'
permissions.guide: Cómo se usa
permissions.synonyms: permitir conceder revocar acceso privacidad
