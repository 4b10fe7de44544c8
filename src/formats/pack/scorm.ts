import { strToU8, zipSync } from "fflate";
import { fnv1a } from "../../math/hash";
import { escaped } from "./markup";
import { packedPage, titleOf, type Pack, type Runtime } from "./page";

const PAGE = "index.html";

/** The schema's limit on a title, in characters. */
const LONGEST_TITLE = 200;

/** A fixed date makes the same files give the same package. */
const DATED = new Date(2000, 0, 1, 12);

function manifestOf(pack: Pack): string {
  const title = escaped(Array.from(titleOf(pack)).slice(0, LONGEST_TITLE).join(""));
  // A host keeps learners' records across a corrected upload only while the identifiers stay.
  const identifier = `linkwork-${fnv1a(title).toString(16)}`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="${identifier}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="lesson" identifierref="page">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 package of one page, as the bytes of a zip file. */
export function scormPackage(pack: Pack, runtime: Runtime): Uint8Array<ArrayBuffer> {
  const files = {
    "imsmanifest.xml": strToU8(manifestOf(pack)),
    [PAGE]: strToU8(packedPage(pack, runtime, { scorm: true })),
  };
  return new Uint8Array(zipSync(files, { mtime: DATED }));
}
