import { Document, isCollection, isMap, isSeq } from "yaml";

/** A scene's text, with each entry of each section on a line of its own, as people write them. */
export function sceneText(scene: object): string {
  const document = new Document(scene, { aliasDuplicateObjects: false });
  for (const key of Object.keys(scene)) {
    for (const entry of entriesIn(document.get(key))) if (isCollection(entry)) entry.flow = true;
  }
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

function entriesIn(section: unknown): unknown[] {
  if (isMap(section)) return section.items.map(({ value }) => value);
  return isSeq(section) ? section.items : [];
}
