import { offer } from "../api/threads.ts";
import { Explainer } from "./service.ts";

offer(new Explainer());
