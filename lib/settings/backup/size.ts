/** A backup travels between the worker and the options page as one message, which Chromium limits to 64 MB. */
export const MAX_BACKUP_MEGABYTES = 60;

export const exceedsBackupSize = (bytes: number): boolean => bytes > MAX_BACKUP_MEGABYTES * 2 ** 20;

/** The bytes that a text takes in a message, where it is escaped as JSON. */
export const messageBytesOf = (text: string): number => new Blob([JSON.stringify(text)]).size;
