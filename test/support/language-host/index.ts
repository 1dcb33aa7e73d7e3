/** Put last on PATH, this folder gives `pulumi` a stand-in for its Node.js language host where it has none of its own. */
export const LANGUAGE_HOST = __dirname;
