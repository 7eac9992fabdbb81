import { LinkScope } from "./link-scope.ts";

export { LinkScope };
export type { LinkScopeEventMap } from "./events.ts";
export type { LinkScopeProps } from "./jsx.ts";

// On a server there is no registry, and importing this module does nothing.
if (globalThis.customElements && !customElements.get("link-scope")) customElements.define("link-scope", LinkScope);

declare global {
  interface HTMLElementTagNameMap {
    "link-scope": LinkScope;
  }
}
