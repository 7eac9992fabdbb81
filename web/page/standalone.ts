// The entry of `linkscope.html`.
import "../element/index.ts";
import { openSaved } from "./startup/saved.startup.ts";

const figure = document.querySelector("link-scope")!;
void figure.store.loading.track(openSaved(figure).then(() => import("./index.ts")));
