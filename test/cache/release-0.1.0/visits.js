// The config, the origin and the requests with which release 0.1.0 filled the `cache` folder beside this file.

const under = (folder) => `starts_with(http.request.uri.path, "/${folder}/")`;
const IS_BETA = 'exists(http.request.cookies["beta"])';
const INNER = { match: '^/(.*)', replace: '/inner/$1' };
const NO_TRACKING = { query: { exclude: ['utm_*'] } };

/** The origin is a Service, whose address is no part of what objects are stored under. */
function configFor(address) {
  const site = {
    hosts: ['example.com'],
    origin: { service: 'web' },
    rewriteRules: [
      { name: 'beta', when: `${under('beta')} and ${IS_BETA}`, path: INNER },
      { name: 'computed', when: under('computed'), path: { expression: 'concat("/", http.request.device)' } },
      { name: 'language', when: `${under('short')} and http.request.uri.args["utm_lang"] eq "de"`, path: INNER },
      { name: 'keyed', when: `${under('keyed')} and ${IS_BETA}`, path: INNER },
      { name: 'moved', when: `${under('moved')} and http.request.method ne "POST"`, path: INNER },
      {
        name: 'tidy',
        when: `${under('short')} and http.request.uri.query contains "utm_x"`,
        query: { delete: ['utm_*'] },
      },
      { name: 'anywhere', when: IS_BETA, path: { match: '^/app/', replace: '/beta-app/' } },
    ],
    cacheRules: [
      { name: 'keyed', when: under('keyed'), key: { cookies: { presence: ['beta'] } } },
      { name: 'short', when: under('short'), key: NO_TRACKING },
      { name: 'ranges', when: under('ranges'), range: { segmentSize: '1MB' } },
      { name: 'pages', when: under('pages') },
    ],
  };
  return { version: 1, sites: { shop: site }, services: { web: { endpoints: [{ address }] } } };
}

/** Every answer has the URL that the origin was asked for as its body. */
function replyTo(url) {
  const [path, query] = url.split('?');
  const headers = path.includes('guess')
    ? { 'Last-Modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }
    : { 'Cache-Control': 'max-age=3600' };
  const location = {
    '/short/sale': query && '/short/sale',
    '/short/shop': `/short/shop/?${query}`,
    '/short/old': '/short/new',
  }[path];
  return { status: location ? 301 : 200, headers: { ...headers, ...(location && { Location: location }) }, body: url };
}

const BETA = { Cookie: 'beta=1' };
const SESSION = { Cookie: 'session=a' };

/** `stored` is the request that 0.1.0 got. `later` is another, and `gets` its X-Cache and body after the upgrade. */
const visits = [
  { stored: ['/beta/a.js', BETA], later: ['/beta/a.js'], gets: 'MISS /beta/a.js' },
  { stored: ['/beta/b.js'], later: ['/beta/b.js', BETA], gets: 'MISS /inner/beta/b.js' },
  { stored: ['/app/a.js', BETA], later: ['/app/a.js'], gets: 'MISS /app/a.js' },
  { stored: ['/computed/a.js', { 'User-Agent': 'iPhone Mobile' }], later: ['/computed/a.js'], gets: 'MISS /desktop' },
  { stored: ['/short/a?utm_lang=de'], later: ['/short/a'], gets: 'MISS /short/a' },
  { stored: ['/short/guess', SESSION], later: ['/short/guess'], gets: 'MISS /short/guess' },
  { stored: ['/ranges/page'], later: ['/ranges/page'], gets: 'DYNAMIC /ranges/page' },
  { stored: ['/guess.pdf', SESSION], later: ['/guess.pdf'], gets: 'MISS /guess.pdf' },
  { stored: ['/short/sale?utm_source=a'], later: ['/short/sale'], gets: 'MISS /short/sale' },
  { stored: ['/short/shop?utm_source=a'], later: ['/short/shop?utm_source=b'], gets: 'MISS /short/shop?utm_source=b' },

  { stored: ['/plain.js'], later: ['/plain.js', BETA], gets: 'HIT /plain.js' },
  { stored: ['/plain.pdf', SESSION], later: ['/plain.pdf'], gets: 'HIT /plain.pdf' },
  { stored: ['/guess.png', SESSION], later: ['/guess.png', SESSION], gets: 'HIT /guess.png' },
  { stored: ['/pages/a'], later: ['/pages/a'], gets: 'HIT /pages/a' },
  { stored: ['/ranges/a.mp4'], later: ['/ranges/a.mp4'], gets: 'HIT /ranges/a.mp4' },
  { stored: ['/moved/a.js'], later: ['/moved/a.js', BETA], gets: 'HIT /inner/moved/a.js' },
  { stored: ['/keyed/a', BETA], later: ['/keyed/a', { Cookie: 'beta=2' }], gets: 'HIT /inner/keyed/a' },
  { stored: ['/keyed/a'], later: ['/keyed/a'], gets: 'HIT /keyed/a' },
  { stored: ['/short/b?utm_source=a'], later: ['/short/b?utm_source=b'], gets: 'HIT /short/b?utm_source=a' },
  { stored: ['/short/c?utm_x=1'], later: ['/short/c'], gets: 'HIT /short/c' },
  { stored: ['/short/old?utm_source=a'], later: ['/short/old'], gets: 'HIT /short/old?utm_source=a' },
];

module.exports = { configFor, replyTo, visits };
