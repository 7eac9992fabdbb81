/** The theme's colours as `#rrggbb`, for canvases and exports. In CSS they are `var(--ls-<name>)`. */
export interface Palette {
  dark: boolean;
  background: string;
  surface: string;
  text: string;
  muted: string;
  line: string;
  accent: string;
  plus: string;
  minus: string;
  warning: string;
  glow: string;
  /** Curve k has colour k modulo their number. */
  curves: readonly string[];
}

export const LIGHT: Palette = {
  dark: false,
  background: "#fdfcfa",
  surface: "#f3f1ec",
  text: "#1f2329",
  muted: "#5f6670",
  line: "#dcd9d2",
  accent: "#1d63b8",
  plus: "#17784a",
  minus: "#923cc0",
  warning: "#b23c17",
  glow: "#ffc933",
  curves: ["#2f7fd6", "#ec8b1e", "#2fb0b5", "#d9577e", "#a8a226", "#7d74d8", "#a5683f", "#6f8794"],
};

export const DARK: Palette = {
  dark: true,
  background: "#15171b",
  surface: "#20232a",
  text: "#e9e7e2",
  muted: "#a0a6b0",
  line: "#363a43",
  accent: "#7db7ff",
  plus: "#5fd497",
  minus: "#d29bf5",
  warning: "#ff9d78",
  glow: "#ffe27a",
  curves: ["#559ff0", "#f5a03d", "#4ccbd0", "#ec7a9c", "#c9c34a", "#9d95f0", "#c58a62", "#93a9b5"],
};
