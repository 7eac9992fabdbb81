import { css } from "lit";

/**
 * The figure on a lesson's slide. Its views share the height, so that all of them are in sight at once. The rows are
 * the toolbar, the verdict, the stage with one view beside it, and then any others.
 */
export const slideStyles = css`
  #slide {
    gap: 0.3em;
  }
  #slide .main {
    display: grid;
    flex: 1 1 0;
    grid-template: auto auto minmax(7em, 1fr) / repeat(2, minmax(0, 1fr));
    grid-auto-rows: minmax(12.5em, 1.25fr);
    gap: 0 1em;
    height: auto;
    min-height: min-content;
  }
  /* No card may take one of the first two rows. */
  #slide .main::before {
    content: "";
    grid-area: 1 / 1 / 3 / -1;
  }
  #slide :is(.centre, .scene, .cards, .side) {
    display: contents;
  }
  #slide :where(.scene, .cards, .side) > * {
    grid-column: 1 / -1;
    order: 0;
  }
  #slide [part~="toolbar"] {
    grid-row: 1;
    margin-bottom: 0.4em;
  }
  #slide [part~="verdict"] {
    grid-row: 2;
  }
  /* The film's count stands above the stage. */
  #slide:has([part~="film"]) :is([part~="stage"], [part~="mirror"]) {
    --ls-tally-top: -3.1em;
    --ls-tally-width: 24em;
    margin-top: 3.1em;
  }
  #slide :where([part~="stage"], [part~="dial"], [part~="mirror"]) {
    grid-row: 3;
    height: auto;
    min-height: 0;
    max-height: none;
  }
  #slide:has([part~="dial"], [part~="mirror"]) [part~="stage"] {
    grid-column: 1;
  }
  #slide :is([part~="dial"], [part~="mirror"]) {
    grid-column: 2;
  }
  #slide .heading {
    height: 1.7em;
  }
  #slide .heading button {
    display: none;
  }

  @container (width >= 40em) {
    #slide:not(:has([part~="dial"], [part~="mirror"])):has(.cards > .card) [part~="stage"] {
      grid-column: 1;
    }
    #slide:not(:has([part~="dial"], [part~="mirror"])) .cards > .card:first-child {
      grid-area: 3 / 2;
      border-top: 0;
    }
    #slide .main {
      grid-auto-rows: minmax(12.5em, 0.7fr);
    }
  }

  @container (width < 40em) {
    #slide [part~="toolbar"] {
      display: none;
    }
    /* With no card to show, the dial has a row to itself. */
    #slide:has([part~="dial"]):not(:has(.card)) :is([part~="stage"], [part~="dial"]) {
      grid-column: 1 / -1;
    }
    #slide:not(:has(.card)) [part~="dial"] {
      grid-row: 4;
    }
  }
`;
