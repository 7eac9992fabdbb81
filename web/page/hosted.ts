// The entry of the page in `dist/site`.
import "./index.ts";
import { keepOffline } from "./offline/register.ts";

void keepOffline();
