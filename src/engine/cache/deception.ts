const FONT = /^font\/|^application\/(x-)?font|^application\/vnd\.ms-(fontobject|opentype)$/;
const MEDIA = /^(audio|video)\/|^application\/(ogg|mp4|x-matroska)$/;
/** Archives, programs and office files have many types in use, none of which is that of a page or an API's answer. */
const BINARY = /^application\/(?!(.*\+)?(json|xml|javascript)$)/;

const TYPES: readonly (readonly [extensions: string, type: RegExp])[] = [
  ['avif bmp gif ico jpeg jpg png svg svgz tif tiff webp', /^image\//],
  ['avi flac m4a m4s mid midi mkv mov mp3 mp4 ogg wav webm', MEDIA],
  ['eot otf ttf woff woff2', FONT],
  ['7z apk bin bz2 dmg doc docx exe gz iso jar ppt pptx rar tar xls xlsx zip zst', BINARY],
  ['js mjs', /^(text|application)\/(x-)?(java|ecma)script$/],
  ['css', /^text\/css$/],
  ['csv', /^text\/(csv|plain)$|^application\/(csv|vnd\.ms-excel)$/],
  ['htm html', /^text\/html$|^application\/xhtml\+xml$/],
  ['json map', /[/+]json$/],
  ['xml', /[/+]xml$/],
  ['txt', /^text\/plain$/],
  ['pdf', /^application\/(x-)?pdf$/],
  ['wasm', /^application\/wasm$/],
];

const TYPE_OF = new Map(TYPES.flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)));

/** Whether a URL passes for another kind of file than its answer is, as when `/account/x.css` is a page. */
export function contradicts(extension: string, contentType: string | undefined): boolean {
  const type = contentType?.split(';', 1)[0]?.trim().toLowerCase();
  if (!type || type.endsWith('/octet-stream')) return false;
  return TYPE_OF.get(extension.toLowerCase())?.test(type) === false;
}
