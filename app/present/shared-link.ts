import { fragmentOf } from "../../core/experiment/link.ts";
import { fragmentAt, readPlace } from "../../core/lessons/link.ts";
import { isUnlinked } from "../lessons/open.ts";
import { lessonAddress, useLesson } from "../lessons/route.ts";
import { currentDocument, outgrowsLink } from "../state/address.ts";

function fragment(forTheRoom: boolean): string | undefined {
  const place = useLesson.getState().open && readPlace(lessonAddress() ?? "");
  if (place)
    return isUnlinked(place)
      ? undefined
      : fragmentAt({ ...place, answer: undefined, presenting: place.presenting && !forTheRoom });
  const document = currentDocument();
  if (outgrowsLink(document)) return undefined;
  return fragmentOf(
    forTheRoom ? { ...document, view: { ...document.view, layout: undefined, only: undefined } } : document,
  );
}

/**
 * The link to the lesson or the experiment on screen, if one can hold it. That for the room opens the whole lab.
 */
export function sharedLink(forTheRoom = false): string | undefined {
  const found = fragment(forTheRoom);
  return found && new URL(found, location.href).href;
}
