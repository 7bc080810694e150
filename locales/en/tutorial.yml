tutorial.link: Tutorial
tutorial.title: Welcome to Vimana
tutorial.import: Import from Vimium and others
tutorial.progress: Steps done
tutorial.position: Step {step} of {total}
tutorial.finished: Finished
tutorial.skip: Skip
tutorial.again: Start again
tutorial.scroll.title: Scroll
tutorial.scroll.text: Try Vimana's keys on this practice site. Press {down} a few times to scroll down. {up} scrolls up.
tutorial.top.title: Jump to the top
tutorial.top.text: Type {top} to go back to the top. Where there are two letters, press one after the other.
tutorial.hint.title: Follow a link
tutorial.hint.text: Press {hint}, and everything that can be clicked gets a label. Type the label beside "Reading the clouds", without Shift.
tutorial.back.title: Go back
tutorial.back.text: Press {back} to go back to the front page. {forward} goes forward. For a capital letter, hold Shift.
tutorial.open.title: Open a page
tutorial.open.text: Press {open} and type *tides*. Press `Tab` to choose the page from the list, and then `Enter`. Without `Tab`, you would search the web.
tutorial.newTab.title: Open a link in a tab
tutorial.newTab.text: Press {hintTab}, and type the label beside "The night sky". The link opens in a new tab.
tutorial.switchTab.title: Switch tabs
tutorial.switchTab.text: '{next} goes to the next tab, and {previous} to the previous one. Go to the other tab of this site. The tutorial continues there.'
tutorial.closeTab.title: Close a tab
tutorial.closeTab.text: Press {close} to close this tab. If you ever close one by mistake, {undo} reopens it.
tutorial.find.title: Find in the page
tutorial.find.text: Press {find}, type *whistle*, and press `Enter`. The page jumps to the word.
tutorial.field.title: Type into a field
tutorial.field.text: Type {field} to go to the field, and write something. Your keys type text there until you press `Esc`.
tutorial.command.title: Run any action by name
tutorial.command.text: You need not know an action's key. Press {command}, type *scroll to top*, and press `Enter`.
tutorial.done: That is all you need
tutorial.more.keys: '{keys} shows these keys on any page.'
tutorial.more.command: '{command} finds every other action, by words such as *dark mode*.'
tutorial.more.limits: The keys do not work on the browser's own pages, such as its settings.

practice.name: Field Notes
practice.headline: Short guides for long walks
practice.lead: What the sky and the sea can tell you, with no signal and no battery.
practice.tip: Tip of the week
practice.tip.text: Carry a whistle. It is heard much farther than a shout, and it still works when your voice is tired.
practice.note: A note for your next walk
practice.about: Field Notes is a practice site inside Vimana. What you type here is not saved or sent.
practice.clouds.title: Reading the clouds
practice.clouds.lead: Three shapes tell you most of what the next few hours will bring.
practice.clouds.first: Wisps
practice.clouds.first.text: Cirrus is made of ice, far above any hill. A few streaks mean little. When they spread into a veil and the sun wears a ring, rain often follows within a day.
practice.clouds.second: Heaps
practice.clouds.second.text: Small cumulus with flat bases belongs to a fair day. If the heaps are taller than they are wide by noon, expect showers, and plan to be off the ridge early.
practice.clouds.third: Sheets
practice.clouds.third.text: Stratus lies low and grey, and can hide a summit for days. It brings drizzle more often than rain. On a calm morning, you may climb through it into sunshine.
practice.tides.title: Tides and the shore
practice.tides.lead: The beach that you cross at noon may be under water by three.
practice.tides.first: Twice a day
practice.tides.first.text: On most coasts the sea rises and falls twice a day. High water comes about fifty minutes later than it did the day before, so yesterday's times will mislead you.
practice.tides.second: Springs and neaps
practice.tides.second.text: Just after a new or a full moon, the water climbs highest and drops lowest. Those are the best days for rock pools, and the worst for lingering below a cliff.
practice.tides.third: The fast hours
practice.tides.third.text: Half of the rise happens in the middle two hours. Set out while the water is still falling, and turn back before it does.
practice.stars.title: The night sky
practice.stars.lead: Seven bright stars are enough to find north.
practice.stars.first: Let your eyes adjust
practice.stars.first.text: Give your eyes twenty minutes away from lamps and screens. If you need light for the map, use a red one.
practice.stars.second: Find the Plough
practice.stars.second.text: Look for seven stars in the shape of a saucepan. The pan turns through the night and the year, so it may stand on its handle or hang upside down.
practice.stars.third: Follow the pointers
practice.stars.third.text: Take the two stars farthest from the handle, and extend their line five times beyond the rim. The star there is Polaris, and north lies below it.
