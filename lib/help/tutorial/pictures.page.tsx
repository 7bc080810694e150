import type { VNode } from 'preact';
import type { GuideName } from './practice-pages';

const PLOUGH_STARS = [
  [170, 78],
  [245, 58],
  [300, 76],
  [365, 96],
  [380, 148],
  [470, 152],
  [490, 92],
];
const FAINT_STARS = [
  [50, 40],
  [90, 150],
  [140, 185],
  [260, 170],
  [420, 30],
  [580, 170],
  [660, 120],
];

const DRAWINGS: Record<GuideName, () => VNode> = {
  clouds: () => (
    <g fill="#fff">
      <rect x="150" y="125" width="230" height="44" rx="22" />
      <circle cx="230" cy="122" r="42" />
      <circle cx="295" cy="115" r="52" />
      <g opacity="0.7">
        <rect x="440" y="72" width="160" height="30" rx="15" />
        <circle cx="497" cy="70" r="28" />
        <circle cx="543" cy="72" r="22" />
      </g>
    </g>
  ),
  tides: () => (
    <>
      <circle cx="440" cy="105" r="44" fill="#fff4d6" />
      <path d="M0 130q88-26 175 0t175 0 175 0 175 0v90H0z" fill="#3a93a8" />
      <path d="M0 170q70 24 140 0t140 0 140 0 140 0 140 0v50H0z" fill="#1d6a86" />
    </>
  ),
  stars: () => (
    <g fill="#fff">
      <polyline points={`${PLOUGH_STARS.join(' ')} 365,96`} fill="none" stroke="#fff" opacity="0.35" />
      {PLOUGH_STARS.map(([x, y]) => (
        <circle cx={x} cy={y} r="4" />
      ))}
      {FAINT_STARS.map(([x, y]) => (
        <circle cx={x} cy={y} r="2" opacity="0.6" />
      ))}
    </g>
  ),
};

export function GuidePicture({ name }: { name: GuideName }): VNode {
  return (
    <svg class={name} viewBox="0 0 700 220" preserveAspectRatio="xMidYMid slice" aria-hidden="true">
      {DRAWINGS[name]()}
    </svg>
  );
}
