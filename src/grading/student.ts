/** One spelling for each id, whatever its case, spaces and leading zeros. */
export const studentKey = (id: string): string =>
  id
    .normalize("NFKC")
    .replace(/[\s\p{Cf}]/gu, "")
    .toLowerCase()
    .replace(/^0+(?=.)/, "");
