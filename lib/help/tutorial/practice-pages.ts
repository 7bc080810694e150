import { browser } from 'wxt/browser';

/** The guides of the tutorial's practice site. Each has the address `tutorial.html#<name>`. */
export const GUIDES = ['clouds', 'tides', 'stars'] as const;

export type GuideName = (typeof GUIDES)[number];

export const tutorialUrl = (): string => browser.runtime.getURL('/tutorial.html');

export const isTutorial = (url: string | undefined): boolean => url?.split('#')[0] === tutorialUrl();
