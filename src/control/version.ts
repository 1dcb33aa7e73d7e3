/** The package refers to itself by name, which holds from the sources and from dist/ alike. */
export const VERSION: string = require('selvedge/package.json').version;
