import { offer } from "../../runtime/threads.ts";
import { Explainer } from "./service.ts";

offer(new Explainer());
