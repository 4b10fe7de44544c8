import { html } from "lit";

/** A small four-bar chain. */
export const LOGO = html`<svg
  viewBox="0 0 32 28"
  fill="none"
  stroke-linecap="round"
  aria-hidden="true"
>
  <g stroke-width="4">
    <path d="M4 23L10 8" stroke="var(--link1)" />
    <path d="M28 23L24 5" stroke="var(--link3)" />
    <path d="M10 8L24 5" stroke="var(--link2)" />
  </g>
  <g fill="var(--card)" stroke="var(--text)" stroke-width="1.4">
    <circle cx="4" cy="23" r="2.8" />
    <circle cx="10" cy="8" r="2.8" />
    <circle cx="24" cy="5" r="2.8" />
    <circle cx="28" cy="23" r="2.8" />
  </g>
</svg>`;
