/** Runs in Firefox's own window. Has its dialog for saving answer with this file. */
export function answerWith(_, file) {
  const picker = {
    QueryInterface: ChromeUtils.generateQI(['nsIFilePicker']),
    init() {},
    appendFilter() {},
    appendFilters() {},
    file: Cc['@mozilla.org/file/local;1'].createInstance(Ci.nsIFile),
    open: (done) => done.done(Ci.nsIFilePicker.returnOK),
  };
  picker.file.initWithPath(file);
  const registrar = Components.manager.QueryInterface(Ci.nsIComponentRegistrar);
  registrar.registerFactory(Services.uuid.generateUUID(), '', '@mozilla.org/filepicker;1', {
    createInstance: () => picker,
  });
}
