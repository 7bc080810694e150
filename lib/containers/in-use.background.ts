import { browser } from 'wxt/browser';

/** In `localStorage`, the one place that can be read in the first turn, where a listener must be added to last. */
export const IN_USE = 'containersAssigned';

/** Whether the rc assigned a site to a container when the worker last looked. */
export const assignsSites = (): boolean => 'cookies' in browser && !!localStorage.getItem(IN_USE);
