import { css } from "lit";

/** The look of a drawer made of headed sections. */
export const sections = css`
  :host {
    display: grid;
    gap: 1.2em;
    padding-top: 0.3em;
  }
  section {
    display: grid;
    gap: 0.45em;
    min-width: 0;
  }
`;
