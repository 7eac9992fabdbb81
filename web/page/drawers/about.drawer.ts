import { css, html } from "lit";
import { Drawer } from "../page.ts";

export default class AboutDrawer extends Drawer {
  static override heading = "About";
  static override styles = [
    Drawer.styles,
    css`
      :host {
        display: grid;
        gap: 0.7em;
      }
      h3 {
        margin: 0.4em 0 -0.4em;
      }
      .paper {
        padding-left: 0.8em;
        border-left: 3px solid var(--ls-line);
      }
    `,
  ];

  protected override render(): unknown {
    return html`<p>
        The <b>linking number</b> counts how often one loop winds through another. Linkscope shows it being added up,
        for loops that you draw or open, and proves the result. <a href="#lesson=linking">The lessons</a> explain how.
      </p>
      <h3>The method</h3>
      <p>The sum on the dial, and the bound on its rounding errors, are those of this paper:</p>
      <p class="paper">
        Enrico Bertolazzi, Riccardo Ghiloni and Ruben Specogna,
        <cite>Efficient computation of Linking number with certification</cite>, 2019.
        <a href="https://arxiv.org/abs/1912.13121" target="_blank" rel="noreferrer">arXiv:1912.13121</a>
      </p>
      <h3>What “certified” means</h3>
      <p>
        The number is proved for the points exactly as they were given. A linking number comes from an exact count of
        crossings, and the dial’s sum is a second proof. What cannot be proved is marked as not proved.
      </p>
      <h3>Your files</h3>
      <p>Everything is computed on this device, and no file leaves it.</p>
      <h3>Credits</h3>
      <p>
        The names and braid words in the table of knots and links are from KnotInfo and LinkInfo, by Charles Livingston
        and Allison Moore. Linkscope is free software under the MIT licence.
      </p>`;
  }
}
