import { Places } from "../address/places.ts";
import { download } from "../../ui/download.ts";
import type { PageAction } from "../page.ts";
import { sceneText, shareLink } from "../share/link.ts";
import { savePage } from "../share/save-page.ts";

const share: PageAction = async ({ store }) => {
  const { scene } = store;
  const link = await shareLink(store);
  const page = { label: "Save page", run: () => void savePage(store) };
  if (!link) {
    const save = async (): Promise<void> =>
      download("scene.json", new Blob([await sceneText(store)], { type: "application/json" }));
    return store.notices.say("This scene is too large for a link. Send it as a file, which opens with the same view.", {
      actions: [{ label: "Save scene file", run: () => void store.notices.run("Writing the scene", save) }, page],
    });
  }
  store.stateOf(Places).name(scene, new URL(link).hash);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(link);
    if (location.protocol === "file:")
      return store.notices.say("Link copied. It works on this computer only.", { actions: [page] });
    const held = scene.trajectory ? "this frame alone" : "the scene";
    store.notices.say(`Link copied. It holds ${held}, the camera and the step.`);
  };
  // Some browsers lend the clipboard only straight after a click, and some pages not at all.
  const copyAgain = (): void => void copy().catch(() => store.notices.fail("Copy the link from the address bar."));
  await copy().catch(() =>
    store.notices.say("The link is in the address bar.", { actions: [{ label: "Copy link", run: copyAgain }] }),
  );
};

export default share;
