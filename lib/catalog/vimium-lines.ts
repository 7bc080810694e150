import './declarations';

// The editor loads this module for a text that may have lines of Vimium's. The import above registers the commands.
export { findVimiumLines } from '@/lib/settings/warnings/vimium-lines';
