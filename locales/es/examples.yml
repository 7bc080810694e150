# The same lines as in locales/en/examples.yml, each with what it does.

# Scrolling
focusmove:
  ':focusmove down': Enfocar el enlace o control más cercano abajo
  ':nnoremap <A-j> <Cmd>focusmove down<CR>': Hacer que Alt+J mueva el foco abajo, también al mantenerla pulsada
jumpto:
  ':jumpto heading': Ir al encabezado siguiente
  ':3jumpto! code': Retroceder tres bloques de código
pane:
  ':pane next': Hacer que las teclas desplacen el panel siguiente, como una barra lateral
scroll:
  ':scroll pagedown': Bajar una página
  ':50scroll top': Ir a la mitad de la página

# Link hints
hedit:
  ':hnoremap <C-r> <Cmd>hedit rotate<CR>': Hacer que Ctrl+R traiga al frente una etiqueta tapada
hinttable:
  ':hinttable tsv': Elegir una tabla y copiarla para una hoja de cálculo
  ':hinttable markdown column': Elegir una columna y copiarla como Markdown
hintword:
  ':hintword yank': Elegir una palabra y copiarla
  ':hintword yank \v[0-9]+': Etiquetar los números en pantalla, y copiar uno
  ':hintword select error': Elegir un "error" en pantalla, y empezar ahí una selección
hint:
  ':hint yank': Elegir un enlace y copiar su dirección
  ':hint! background': Abrir un enlace tras otro en pestañas de fondo, hasta pulsar Escape
  ":hint -selector='h2 a' tab": Etiquetar solo los enlaces de los títulos h2 y abrir uno en una pestaña nueva

# Opening and bookmarks
badd:
  ':badd example.com': Abrir el sitio en una pestaña de fondo
bmark:
  ':bmark -folder=Work/Docs -tags=vim,todo': Guardar esta página en una carpeta de marcadores, con dos etiquetas
bmarks:
  ':bmarks -tags=vim tips': Listar los marcadores con la etiqueta "vim" y la palabra "tips"
bopen:
  ':bopen python docs': Abrir el marcador que mejor coincide con estas palabras
  ':bopen -folder=Work': Abrir todos los marcadores de la carpeta
delbmarks:
  ':delbmarks https://example.com/old': Quitar los marcadores de esa dirección
delsearchengine:
  ':delsearchengine !yt': Quitar la palabra clave integrada de YouTube
edit:
  ':edit example.com': Abrir el sitio en esta pestaña
history:
  ':history release notes': Listar las páginas visitadas que coinciden con ambas palabras
open:
  ':open example.com': Abrir el sitio en esta pestaña
  ':open vim macros': Buscar en la web
  ':open !w kestrel': Buscar en Wikipedia
searchengine:
  ':searchengine w https://en.wikipedia.org/w/index.php?search=%s': Hacer de "w" una palabra clave que busca en Wikipedia
tabopen:
  ':tabopen example.com': Abrir el sitio en una pestaña nueva
  ':tabopen -switch https://example.com/': Ir a la pestaña que muestra esta dirección o, si no la hay, abrir una
winopen:
  ':winopen -private example.com': Abrir el sitio en una ventana privada

# Navigation
decrement:
  ':decrement page': Pasar de ?page=3 a ?page=2
increment:
  ':increment page': Pasar de ?page=2 a ?page=3
pageinfo:
  ':pageinfo f': Mostrar solo los feeds de la página
parent:
  ':2parent': Pasar de example.com/a/b/c a example.com/a/
  ':parent subdomain': Pasar de docs.example.com a example.com
root:
  ':root subdomain': Pasar de a.b.example.com a example.com
yank:
  ':yank title': Copiar el título de la página
  ':%yank markdown': Copiar un enlace Markdown por cada pestaña de esta ventana

# Tabs and windows
buffer:
  ':buffer 3': Ir a la tercera pestaña
  ':buffer inbox': Ir a la pestaña que tiene "inbox" en el título o la dirección
delsession:
  ':delsession work': Eliminar la sesión guardada "work"
delshortcut:
  ':delshortcut 1': Borrar el comando del atajo 1
dialog:
  ':dialog shortcuts': Abrir la página del navegador para los atajos de las extensiones
fullscreen:
  ':fullscreen off': Salir de la pantalla completa
mksession:
  ':mksession work': Guardar todas las pestañas abiertas como la sesión "work"
mute:
  ':mute -others on': Silenciar todas las pestañas menos esta
pin:
  ':1,3pin on': Fijar las tres primeras pestañas
resize:
  ':resize -vertical 70%': Dar a esta división el 70% del ancho
session:
  ':session work': Abrir la sesión guardada "work"
shortcut:
  ':shortcut 1 tabclose': Hacer que el atajo 1 cierre la pestaña, en cualquier página
split:
  ':split example.com': Abrir el sitio en una ventana encima de esta
tabattach:
  ':tabattach 2': Mover esta pestaña a la segunda ventana
tabclose:
  ':tabclose inbox': Cerrar la pestaña que tiene "inbox" en el título o la dirección
  ':2,4tabclose': Cerrar las pestañas segunda, tercera y cuarta
tabdo:
  ':tabdo reload': Recargar todas las pestañas de esta ventana
tabgroup:
  ':tabgroup -color=blue Work': Poner esta pestaña en un grupo azul llamado "Work"
tabmove:
  ':tabmove 1': Poner esta pestaña la primera
  ':tabmove +2': Mover esta pestaña dos puestos a la derecha
tabnew:
  ':tabnew example.com': Abrir el sitio en una pestaña nueva
tabnext:
  ':tabnext 3': Ir a la tercera pestaña
tabprevious:
  ':tabprevious 2': Ir dos pestañas a la izquierda
tabs:
  ':tabs github': Listar las pestañas que coinciden con "github"
tabsort:
  ':tabsort title': Ordenar las pestañas por título
undo:
  ':3undo': Reabrir las tres últimas pestañas cerradas
  ':undo invoice': Reabrir la pestaña cerrada que coincide con "invoice"
vsplit:
  ':vsplit example.com': Abrir el sitio en una ventana junto a esta
wincmd:
  ':wincmd right': Ir a la división de la derecha
wqall:
  ':wqall work': Guardar las pestañas como la sesión "work" y salir del navegador
substitute:
  ':sub/www/old/': Abre la misma página en el host que empieza por old
  ':sub#/v\d+/#/latest/#': Abre la última versión de esta página de un manual
winpos:
  ':winpos 0 0': Mueve la ventana a la esquina superior izquierda de la pantalla
winsize:
  ':winsize 1280 800': Da a la ventana 1280 píxeles de ancho y 800 de alto
zoom:
  ':zoom 150': Poner el zoom al 150%

# Find and selection
caret:
  ':caret hint': Elegir un texto por su etiqueta y poner allí el cursor
caretfind:
  ':vnoremap , <Cmd>caretfind to ,<CR>': Hacer que la tecla de la coma lleve el cursor a la coma siguiente
caretmove:
  ':vnoremap L <Cmd>caretmove line-end<CR>': Hacer que L lleve el cursor al final de la línea
caretselect:
  ':vnoremap S <Cmd>caretselect inner sentence<CR>': Hacer que S seleccione la frase en la que está el cursor
fetchscript:
  ':fetchscript https://example.com/keys.vim': Leer ese script y guardarlo como tuyo
find:
  ':find install': Ir al siguiente "install" de la página
  ':find \v[0-9]+ EUR': Buscar una expresión regular
gomatch:
  ':gomatch 12.0.3 timeout': Ir a una coincidencia de "timeout". La lista de :grep escribe estas líneas por ti
grep:
  ':grep timeout': Buscar "timeout" en todas las pestañas abiertas
selection:
  ':selection quote': Copiar el texto seleccionado como cita de Markdown
visual:
  ':visual last': Volver a seleccionar la última selección

# Marks
delmarks:
  ':delmarks a c-f': Eliminar la marca a y las marcas de la c a la f
delqmarks:
  ':delqmarks m': Eliminar la marca rápida m
gomark:
  ':gomark a': Ir a la marca a
goqmark:
  ':goqmark m': Abrir la marca rápida m
mark:
  ':mark a': Recordar esta posición en esta página
  ':mark A': Recordar esta página y esta posición, para volver desde cualquier página
marks:
  ':marks a b': Listar solo las marcas a y b
qmark:
  ':qmark m mail.example.com': Hacer que la marca rápida m abra ese sitio
qmarks:
  ':qmarks a-f': Listar las marcas rápidas de la a a la f

# Text fields
focusinput:
  ':inoremap <C-j> <Cmd>focusinput next<CR>': Hacer que Ctrl+J vaya al siguiente campo de texto
iedit:
  ':inoremap <C-k> <Cmd>iedit kill-line<CR>': Hacer que Ctrl+K borre hasta el final de la línea
insertregister:
  ':inoremap <F2> <Cmd>insertregister a<CR>': Hacer que F2 escriba el texto del registro a
tedit:
  ':tnoremap L <Cmd>tedit line-end<CR>': Hacer que L vaya al final de la línea en modo de área de texto

# Pointer, media and reading
delpointerpos:
  ':delpointerpos a': Eliminar la posición guardada a
delstyle:
  ':delstyle example.com': Quitar tu CSS de ese sitio
markdown:
  ':markdown https://example.com/README.md': Descargar el archivo y mostrarlo con formato
media:
  ':media speed 1.5': Reproducir el vídeo a una vez y media su velocidad
  ':media seek 1:30': Ir al minuto 1 y 30 segundos
outline:
  ':outline install linux': Saltar al primer título que tiene ambas palabras
pdf:
  ':pdf https://example.com/paper.pdf': Abrir el PDF en el visor de Vimana
pdffit:
  ':pdffit page': Ajustar el zoom para ver una página entera
pointer:
  ':pointer 200 300': Mostrar el puntero a 200 píxeles del borde izquierdo y a 300 del superior
pointerclick:
  ':pointerclick double': Hacer doble clic donde está el puntero
pointerdownload:
  ':pointerdownload image': Descargar la imagen que hay bajo el puntero
pointermove:
  ':pointermove right 50': Mover el puntero 50 píxeles a la derecha
pointeropen:
  ':pointeropen -vsplit link': Abrir el enlace que hay bajo el puntero en una división lateral
pointerpos:
  ':pointerpos a': Listar las posiciones guardadas como a
pointerscroll:
  ':pointerscroll down 300': Desplazar 300 píxeles hacia abajo lo que hay bajo el puntero
pointerselect:
  ':pointerselect swap': Llevar el puntero al otro extremo de la selección
pointeryank:
  ':pointeryank link': Copiar la dirección del enlace que hay bajo el puntero
restorepointerpos:
  ':restorepointerpos a': Llevar el puntero a la posición guardada a
storepointerpos:
  ':storepointerpos a': Guardar la posición del puntero como a
style:
  ':style -name=narrow example.com main { max-width: 50em }': Estrechar el texto del sitio, en un estilo llamado "narrow"
styledisable:
  ':styledisable -name=narrow': Desactivar el estilo "narrow" sin eliminarlo
styleenable:
  ':styleenable -name=narrow': Volver a activar el estilo "narrow"
styletoggle:
  ':styletoggle example.com': Desactivar o activar tu CSS de ese sitio

# Saving and downloads
downloads:
  ':downloads cancel ubuntu': Cancelar la última descarga que coincide con "ubuntu"
screenshot:
  ':screenshot -full receipt': Guardar la página entera como receipt.png
  ':screenshot -hint -clipboard': Elegir un elemento y copiar una imagen de él
write:
  ':write -format=html notes': Guardar la página como notes.html

# Privacy and requests
allow:
  ':allow cdn.example.com script': Cargar los scripts de este host, aunque lo bloquee una regla o una lista
block:
  ':block ads.example.com': Bloquear todas las peticiones a este host
  ':block * font': Bloquear las fuentes web en todos los sitios
blocklist:
  ':blocklist https://example.org/hosts.txt': Bloquear todos los hosts que figuran en el archivo
container:
  ':container work': Reabrir esta página en el contenedor "work"
cookies:
  ':cookies example.com': Listar las cookies del sitio
delblock:
  ':delblock ads.example.com': Quitar la regla de este host
delblocklist:
  ':delblocklist https://example.org/hosts.txt': Dejar de usar esta lista de bloqueo
delcontainer:
  ':delcontainer work': Eliminar el contenedor "work" y sus cookies
delcookies:
  ':delcookies example.com theme': Eliminar la cookie "theme" del sitio
delredirect:
  ':delredirect reddit.com': Dejar de redirigir este sitio
privatemode:
  ':privatemode off': Cerrar todas las ventanas privadas
redirect:
  ':redirect reddit.com old.reddit.com': Abrir las páginas del sitio en el otro host
sanitize:
  ':sanitize -timespan=2h history cookies': Eliminar el historial y las cookies de las dos últimas horas
tabnewcontainer:
  ':tabnewcontainer work example.com': Abrir el sitio en una pestaña nueva del contenedor "work"

# The reading queue
qpush:
  ':qpush example.com/article': Poner una dirección al final de la cola
  ':%qpush': Poner en la cola todas las pestañas de esta ventana
qunshift:
  ':qunshift example.com/urgent': Poner una dirección al principio de la cola
qpop:
  ':qpop rust book': Abrir la página de la cola que tiene estas palabras
queue:
  ':queue undo': Recuperar las páginas después de :qclear

# Registers and macros
delmacros:
  ':delmacros [a-c]': Eliminar las macros a, b y c
macro:
  ':macro titles "AyT]]': Definir una macro que añade el título de la página al registro a y pasa a la página siguiente
macros:
  ':macros ^t': Listar las macros cuyo nombre empieza por t
play:
  ':5play titles': Reproducir cinco veces la macro "titles"
  ':play! titles': Reproducirla una y otra vez, hasta que falle uno de sus comandos
sleep:
  ':sleep 2': No hacer nada durante dos segundos
  ':sleep 200m': No hacer nada durante 200 milisegundos
wait:
  ':wait Order placed': Esperar a que la página muestre este texto
  ':wait! -selector=.spinner -timeout=60': Esperar hasta un minuto a que desaparezca el indicador de carga
record:
  ':record titles': Empezar a grabar la macro "titles"
registers:
  ':registers ab': Listar solo los registros a y b
setregister:
  ':setregister a "Kind regards"': Poner "Kind regards" en el registro a
useregister:
  ':nnoremap Y <Cmd>useregister A<CR>yy': Hacer que Y añada la dirección de la página al registro a

# Command line and messages
cedit:
  ':cnoremap <C-k> <Cmd>cedit delete-to-end<CR>': Hacer que Ctrl+K borre hasta el final de la línea de comandos
cmdline:
  ":nnoremap s <Cmd>cmdline 'tabopen !w '<CR>": Hacer que s empiece una búsqueda en Wikipedia
messages:
  ':10messages error': Listar los diez últimos errores
pick:
  ':pick history release notes': Abrir la mejor coincidencia de estas palabras en el historial

# Modes and configuration
abbreviate:
  ':abbreviate eml me@example.com': Convertir "eml" en la dirección, en los campos y en la línea de comandos
autocmd:
  ':autocmd PageLoad example.com zoom 120': Poner el zoom al 120% cada vez que se carga una página del sitio
cabbrev:
  ':cabbrev gh github.com': Convertir "gh" en "github.com" en la línea de comandos
cmap:
  ':cmap <C-g> <Esc>': Hacer que Ctrl+G cancele la línea de comandos
cmapclear:
  ':cmapclear <C-k>': Restaurar la acción predeterminada de Ctrl+K
cnoremap:
  ':cnoremap <Up> <Cmd>cedit previous<CR>': Hacer que la flecha arriba elija siempre la sugerencia anterior
command:
  ':command -nargs=+ Py tabopen docs.python.org/3/search.html?q=<args>': Definir :Py, que busca en el manual de Python
cunabbrev:
  ':cunabbrev gh': Dejar de convertir "gh" en la línea de comandos
cunmap:
  ':cunmap <C-e>': Quitar la asignación de Ctrl+E
delcommand:
  ':delcommand Py': Eliminar tu comando :Py
doautocmd:
  ':doautocmd PageLoad': Ejecutar tus autocomandos de PageLoad en esta página
echo:
  ':echo 12 * 7': Mostrar 84
  ':echo @a': Mostrar el texto del registro a
echoerr:
  ':echoerr "Not on this site"': Mostrar este error y omitir el resto de la línea
execute:
  ':execute "tabopen https://web.archive.org/web/" . @%': Abrir la copia archivada de esta página
gmap:
  ':gmap <A-j> <Cmd>tabprevious<CR>': Hacer que Alt+J cambie de pestaña mientras las demás teclas van a la página
gmapclear:
  ':gmapclear <A-j>': Restaurar la acción predeterminada de Alt+J
gnoremap:
  ':gnoremap <A-k> <Cmd>tabnext<CR>': Hacer que Alt+K cambie de pestaña mientras las demás teclas van a la página
gunmap:
  ':gunmap <A-j>': Quitar tu asignación de Alt+J
hmap:
  ':hmap <C-g> <Esc>': Hacer que Ctrl+G quite las etiquetas
hmapclear:
  ':hmapclear <C-g>': Restaurar la acción predeterminada de Ctrl+G
hnoremap:
  ':hnoremap <C-j> <Cmd>hedit next<CR>': Hacer que Ctrl+J marque el siguiente destino al filtrar por texto
hunmap:
  ':hunmap <C-g>': Quitar tu asignación de Ctrl+G
iabbrev:
  ':iabbrev teh the': Corregir "teh" a "the" mientras escribes
imap:
  ':imap <C-g> <Esc>': Hacer que Ctrl+G salga del campo
imapclear:
  ':imapclear jk': Restaurar la acción predeterminada de jk
inoremap:
  ':inoremap jk <Esc>': Hacer que escribir jk salga del campo
iunabbrev:
  ':iunabbrev teh': Dejar de corregir "teh"
iunmap:
  ':iunmap jk': Quitar tu asignación de jk
let:
  ':let mapleader = ","': Hacer que <Leader> represente la coma en las asignaciones posteriores
  ':let @+ = @a': Copiar el registro a al portapapeles
map:
  ':map s 5j': Hacer que s baje cinco pasos
mapclear:
  ':mapclear s': Restaurar la acción predeterminada de s
mkrc:
  ':mkrc ~/vimanarc.copy': Guardar el rc y escribir una copia en este archivo mediante el programa auxiliar
nmap:
  ':nmap -description "Ten steps down" s 10j': Asignar s, con un título para la lista de teclas
nmapclear:
  ':nmapclear x': Restaurar la acción predeterminada de x
nnoremap:
  ':nnoremap s G': Hacer que s haga lo que G hace de forma predeterminada
  ':nnoremap D <Cmd>tabonly<CR>': Hacer que D cierre las demás pestañas
noremap:
  ':noremap J 5j': Hacer que J haga lo que 5j hace de forma predeterminada
normal:
  ':normal ggyy': Subir al principio y copiar después la dirección
nunmap:
  ':nunmap x': Devolver x a la página, o quitar tu propia asignación de esa tecla
pmap:
  ':pmap c <CR>': Hacer que c haga clic en modo de puntero
pmapclear:
  ':pmapclear c': Restaurar la acción predeterminada de c
pnoremap:
  ':pnoremap l <Cmd>pointermove right 25<CR>': Hacer que l mueva el puntero 25 píxeles
preset:
  ':preset vimperator': Usar las teclas de Vimperator
punmap:
  ':punmap D': Quitar la asignación de D
sendkeys:
  ':site github.com nnoremap gi <Cmd>sendkeys gi<CR>': Dejar que GitHub se encargue de gi
set:
  ':set scrollstep=100': Desplazar 100 píxeles en cada paso
  ':set nosmoothscroll': Desactivar el desplazamiento suave
  ':set hintchars?': Mostrar el valor de 'hintchars'
setglobal:
  ':setglobal darkmode': Activar el modo oscuro, salvo en las pestañas que tienen su propio valor
setlocal:
  ':setlocal darkmode': Activar el modo oscuro solo en esta pestaña
silent:
  ':silent yank': Copiar la dirección sin mostrar un mensaje
site:
  ':site example.com set noenabled': Desactivar Vimana en el sitio
  ':site mail.example.com set passkeys=jk': Ceder j y k al sitio
sitekeys:
  ':sitekeys gmail': Dejar que Gmail use sus propios atajos
source:
  ':source work': Ejecutar tu script guardado "work"
sync:
  ':sync clear': Eliminar la copia sincronizada de tus ajustes
tab:
  ':tab home': Abrir la página de inicio en una pestaña nueva
time:
  ':10time scroll down': Desplazar diez veces y mostrar cuánto ha tardado
tmap:
  ':tmap Y y$': Hacer que Y copie hasta el final de la línea
tmapclear:
  ':tmapclear Y': Restaurar la acción predeterminada de Y
tnoremap:
  ':tnoremap H ^': Hacer que H vaya al primer carácter de la línea
tunmap:
  ':tunmap J': Quitar la asignación de J
unabbreviate:
  ':unabbreviate eml': Dejar de convertir "eml"
unlet:
  ':unlet mapleader': Eliminar la variable
unmap:
  ':unmap d': Devolver d a la página, o quitar tu propia asignación de esa tecla
vmap:
  ':vmap <CR> y': Hacer que Enter copie la selección
vmapclear:
  ':vmapclear <CR>': Restaurar la acción predeterminada de Enter
vnoremap:
  ':vnoremap L $': Hacer que L vaya al final de la línea
vunmap:
  ':vunmap p': Quitar la asignación de p

# Scripting and the desktop
'!':
  ':!echo "$VIMANA_URL" >> ~/reading.txt': Añadir la dirección de la página a un archivo
bookmarklet:
  ':bookmarklet Word count': Ejecutar el bookmarklet que tiene este título
cd:
  ':cd ~/notes': Iniciar los programas en esta carpeta
companion:
  ':companion push': Escribir el rc del navegador en el archivo vimanarc
deluserscript:
  ':deluserscript no-banner': Quitar el script de usuario "no-banner"
docs:
  ':docs python3': Abrir la documentación de la carpeta "python3"
external:
  ':external link': Pasar a tu programa el enlace que hay bajo el puntero
javascript:
  ':javascript document.links.length': Mostrar cuántos enlaces tiene la página
plugincall:
  ':plugincall readlater "command later"': Ejecutar una función del plugin "readlater". Vimana escribe estas líneas para las teclas y los eventos de un plugin
run:
  ':run notify-send "Time for a break"': Iniciar el programa con un argumento
shellex:
  ':shellex echo "tabopen git.example.com/commit/$(git rev-parse HEAD)"': Abrir la página del último commit
runtime:
  ':runtime keys.vim': Ejecutar keys.vim desde una carpeta de 'runtimepath'
userscript:
  ":userscript -name=no-banner example.com document.querySelector('.banner')?.remove()": Quitar el banner cada vez que se carga una página del sitio

# Help and colours
colorscheme:
  ':colorscheme dusk': Usar el tema violeta oscuro
help:
  ':help :open': Leer sobre un comando
  ':help copy link': Buscar en la ayuda
highlight:
  ':highlight Hint background: gold': Poner doradas las etiquetas de las pistas
