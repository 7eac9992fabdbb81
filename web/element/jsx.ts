// `<link-scope>` in React's JSX. Without React's types this declares nothing.
import type {} from "react";
import type { CurveInput } from "../api/types.ts";
import type { LinkScopeEventMap } from "./events.ts";
import type { LinkScope } from "./link-scope.ts";

type Settable =
  "src" | "topology" | "data" | "example" | "panels" | "alt" | "theme" | "loading" | "editable" | "autoplay" | "step";

/** The element's own props, with `onresult` and the like for its events. */
export type LinkScopeProps = { [Name in Settable]?: LinkScope[Name] | undefined } & {
  [Type in keyof LinkScopeEventMap as `on${Type}`]?:
    ((event: LinkScopeEventMap[Type] & { currentTarget: LinkScope }) => void) | undefined;
} & {
  curves?: readonly CurveInput[] | undefined;
  ref?: { current: LinkScope | null } | ((element: LinkScope | null) => void) | null | undefined;
};

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    interface IntrinsicElements {
      // It names no type of React's, which may not be installed.
      "link-scope": Omit<this["div" & keyof this], "ref"> & LinkScopeProps;
    }
  }
}
