viewer.private: Chromium shows no page of an extension in a private window, so there is no viewer here.
viewer.noAddress: '"{text}" is not the address of a file. It needs http:, https: or file:, or to start with / or ./'
viewer.unreachable: The server cannot be reached.
viewer.refused: The server answered {status}.
viewer.moved: This address now leads somewhere else. Follow the link to go there.
viewer.noFile: The file is missing or cannot be read. Vimana also needs "Allow access to file URLs", in its details on chrome://extensions.
viewer.noFiles: Firefox lets no page of an extension read a local file by its address.

command.markdown: Show the page's text, or the file at an address, as formatted Markdown. In that view, go back to the page
markdown.empty: This page has no text.
markdown.otherType: This is not Markdown, but {type}.

option.pdfviewer: Open PDFs in Vimana's viewer, where its keys work
command.pdf: Show this PDF, or the one at an address, in Vimana's viewer. In that viewer, switch to the browser's
command.pdffit: Zoom a PDF to the width of the window, or so that a whole page is visible
pdf.notHere: This page is not a PDF. To open one, give its address.
pdf.notInViewer: This works only in Vimana's PDF viewer. :pdf opens it.
pdf.none: No PDF is open here.
pdf.loading: 'Loading: {megabytes} MB'
pdf.reading: 'Reading the text: {page} / {total}'
pdf.page: Page {page}
pdf.noPlace: That heading leads to no page of this PDF.
pdf.brokeOff: The download broke off. Reload to try again.
pdf.empty: This file is empty.
pdf.notPdf: This file is not a PDF. If the site wants you to sign in first, follow the link.
pdf.damaged: 'This PDF is damaged: {cause}'
pdf.badPage: 'This page cannot be shown: {cause}'
pdf.leave: To try the browser's own viewer, type :pdf
pdf.choose: 'Choose it here:'
pdf.locked: This PDF needs a password.
pdf.wrongPassword: That password is wrong.
pdf.password: Password
pdf.unlock: Open
