// What is used of a service worker's global scope. TypeScript's own types for it clash with those of the DOM.

interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  request: Request;
  clientId: string;
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

interface Client {
  id: string;
  url: string;
}

interface Scope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: boolean }): Promise<Client[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: ExtendableEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
}

export const worker = globalThis as unknown as Scope;

/** The page's folder. */
export const HOME = new URL(worker.registration.scope);

export const openPages = (): Promise<Client[]> => worker.clients.matchAll({ includeUncontrolled: true });
