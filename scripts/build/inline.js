/**
 * The three sequences that change how a page's parser finds the end of a `<script>`. Minified code
 * has them only in strings and patterns, where an escape means the same.
 */
const MARKUP = /<(?=!--|\/?script)/gi;

export const inlinable = (code) => code.replace(MARKUP, String.raw`\x3C`);
