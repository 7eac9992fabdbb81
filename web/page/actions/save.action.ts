import type { PageAction } from "../page.ts";
import { savePage } from "../share/save-page.ts";

const save: PageAction = ({ store }) => savePage(store);

export default save;
