mode.pointer: POINTER
mode.pointerselect: POINTER SELECT

command.pointer: Show a pointer that you move with keys. It starts at x and y, or where it last was
command.pointerstop: Stop selecting with the pointer. If you are not selecting, leave pointer mode
command.pointermove: Move the pointer. A step is 10 pixels, unless you give another number
command.pointermove.left: Left
command.pointermove.right: Right
command.pointermove.up: Up
command.pointermove.down: Down
command.pointermove.leftmost: To the left edge
command.pointermove.rightmost: To the right edge
command.pointermove.center: Halfway between left and right
command.pointermove.top: To the top edge
command.pointermove.middle: Halfway between top and bottom
command.pointermove.bottom: To the bottom edge
command.pointermove.pagetop: To the top of the page
command.pointermove.pagebottom: To the bottom of the page
command.pointermove.hint: Move the pointer to an element
command.pointermove.match: To the current match of the search
command.pointerscroll: Scroll what is under the pointer. A step is 100 pixels, unless you give another number
command.pointerscroll.left: Scroll left
command.pointerscroll.right: Scroll right
command.pointerscroll.up: Scroll up
command.pointerscroll.down: Scroll down
command.pointerclick: Click at the pointer
command.pointerclick.left: Click
command.pointerclick.right: Open the page's own context menu
command.pointerclick.middle: Click the middle button, which opens a link in the background
command.pointerclick.double: Double-click
command.pointerselect: Start or end selecting text with the pointer
command.pointerselect.swap: Go to the other end of the selection

command.pointeropen: Open the selection, or what is under the pointer
command.pointeropen.text: Open or search for the selected text
command.pointeryank: Yank the selection, or the address of what is under the pointer
command.pointeryank.text: Yank the selection, or else the element's text
command.pointeryank.title: Yank the tooltip
command.pointeryank.pixels: Copy the image itself
command.pointerdownload: Download what is under the pointer
command.pointeropen.link: Open the link
command.pointeropen.image: Open the image
command.pointeropen.media: Open the audio or video
command.pointeropen.video: Open the video
command.pointeropen.audio: Open the audio
command.pointeropen.frame: Open the frame
command.pointeryank.link: Yank the address of the link
command.pointeryank.image: Yank the address of the image
command.pointeryank.media: Yank the address of the audio or video
command.pointeryank.video: Yank the address of the video
command.pointeryank.audio: Yank the address of the audio
command.pointeryank.frame: Yank the address of the frame
command.pointerdownload.link: Download the link
command.pointerdownload.image: Download the image
command.pointerdownload.media: Download the audio or video
command.pointerdownload.video: Download the video
command.pointerdownload.audio: Download the audio
command.pointerdownload.frame: Download the frame

pointer.thing.link: link
pointer.thing.image: image
pointer.thing.media: audio or video
pointer.thing.video: video
pointer.thing.audio: audio
pointer.thing.frame: frame
pointer.thing.text: text
pointer.thing.title: tooltip
pointer.thing.any: link, image, media or frame
pointer.nothing: There is no {thing} under the pointer.
pointer.notShowing: The pointer is not showing. :pointer shows it.
pointer.notSelecting: The pointer is not selecting.
pointer.noMatch: No match is shown. Search first.
pointer.outOfReach: The pointer cannot reach into that frame.
pointer.streamed: The page streams this in pieces, so it has no address to open or download.
pointer.textNotFile: A selection is not a file. Yank it instead.

command.storepointerpos: Store the pointer's position under a key
command.restorepointerpos: Move the pointer to a stored position
command.pointerpos: List the stored positions of the pointer
command.delpointerpos: Delete a stored position of the pointer. With !, delete all those of this site
pointer.stored: Position {key} is {x}, {y} ({place}).
pointer.position: Position
pointer.positions: Pointer positions
pointer.noPosition: No position is stored under "{key}" here.
pointer.noPositions: No such positions are stored.
pointer.badKey: A position is named by one character, not "{key}".

option.searchpointeralignment: Where on a match the pointer lands
option.searchpointeralignment.left: At its start
option.searchpointeralignment.center: In its middle
option.searchpointeralignment.right: At its end
option.pointerposlocalid: Whether a local position of the pointer is stored for the host or for the page
option.pointerposlocalid.domain: The host
option.pointerposlocalid.url: The page
option.pointerpostype: Which stored positions of the pointer work on every site
option.pointerpostype.casing: Those under a capital letter
option.pointerpostype.local: None
option.pointerpostype.global: All
