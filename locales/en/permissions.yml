permissionTitle.browsingData: Delete browsing data
permissionTitle.contentSettings: Change site settings
permissionTitle.cookies: Manage cookies
permissionTitle.declarativeNetRequestWithHostAccess: Block and redirect requests
permissionTitle.downloads: Download files
permissionTitle.nativeMessaging: Use the companion program
permissionTitle.pageCapture: Save whole pages
permissionTitle.tabGroups: Manage tab groups
permissionTitle.userScripts: Run your JavaScript
permissionTitle.webRequestBlocking: Keep sites in their containers

permission.browsingData: It is used to delete the cache, cookies and other data of the browser when you run :sanitize.
permission.contentSettings: It is used to allow or block scripts, images, popups, notifications, the camera, the microphone and your location, as your options say.
permission.cookies: It is used to list and delete cookies, and in Firefox to open tabs and download files in containers.
permission.declarativeNetRequestWithHostAccess: It is used to give the browser rules that block, redirect or change requests. Vimana does not see the requests. They apply once you have restarted the browser.
permission.pageCapture: It is used to save a page with its images and styles as one file.
permission.webRequestBlocking: It is used to stop a site that you have assigned to a container from loading outside it.

permissions.title: Permissions
permissions.intro: Vimana works without these. A command that needs one asks for it on first use.
permissions.granted: Allowed
permissions.grant: Allow
permissions.revoke: Take back
permissions.refused: The browser has left it as it was.
permissions.privacy: Why Vimana needs its other permissions
permissions.grantOne: 'Allow: {title}'
permissions.revokeOne: 'Take back: {title}'
permissions.guide: How to use it
permissions.synonyms: allow grant revoke access rights privacy
