/** The oldest version of each browser that Linkscope supports. The bundler and the linter hold the code to these. */
export const SUPPORTED_BROWSERS = { chrome: "111", firefox: "121", safari: "16.4" };
