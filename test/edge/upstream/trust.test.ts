import { KeyObject, webcrypto } from 'node:crypto';
import { createServer } from 'node:https';
import { BasicConstraintsExtension, SubjectAlternativeNameExtension, X509CertificateGenerator } from '@peculiar/x509';
import { listening } from '../../support/sockets';
import { startProxy } from '../transports';

const signingAlgorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const EXPIRED = { notAfter: new Date(Date.now() - 60_000) };

async function issue(name: string, issuer?, dates = {}) {
  const keys = await webcrypto.subtle.generateKey(signingAlgorithm, true, ['sign', 'verify']);
  const subject = `CN=${name}`;
  const signer = issuer ?? { subject, keys };
  const extensions = [
    name.includes('.')
      ? new SubjectAlternativeNameExtension([{ type: 'dns', value: name }])
      : new BasicConstraintsExtension(true),
  ];
  const signed = { subject, issuer: signer.subject, publicKey: keys.publicKey, signingKey: signer.keys.privateKey };
  const notBefore = new Date(Date.now() - 3_600_000);
  const made = await X509CertificateGenerator.create(
    { ...signed, signingAlgorithm, extensions, notBefore, ...dates },
    webcrypto,
  );
  return { subject, keys, pem: made.toString('pem') };
}

/** The status of a request to an origin that presents `chain`, and why it failed. */
async function reach(ca, ...chain) {
  const key = KeyObject.from(chain[0].keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  const cert = chain.map(({ pem }) => pem).join('\n');
  const origin = await listening(createServer({ cert, key }, (_, response) => response.end()));
  const edge = await startProxy(origin.address, { service: { tls: { ca: ca.pem, sni: 'app.test' } } });
  const { status } = await edge.get('http://a.test/');
  return `${status} ${(await edge.done()).failure?.detail ?? ''}`.trim();
}

test('a ca may be an intermediate, whether or not the origin sends it', async () => {
  const root = await issue('root');
  const ca = await issue('intermediate', root);
  const leaf = await issue('app.test', ca);
  expect([await reach(ca, leaf), await reach(ca, leaf, ca), await reach(root, leaf, ca)]).toEqual([
    '200',
    '200',
    '200',
  ]);
});

test('under an intermediate, the name, the dates and the signatures are still verified', async () => {
  const root = await issue('root');
  const ca = await issue('intermediate', root);
  const [namesake, sibling, old] = [
    await issue('intermediate', root),
    await issue('sibling', root),
    await issue('old', root, EXPIRED),
  ];
  expect(await reach(ca, await issue('other.test', ca))).toMatch(/^503 .*altnames/);
  expect(await reach(ca, await issue('app.test', ca, EXPIRED))).toMatch(/^503 .*expired/);
  expect(await reach(old, await issue('app.test', old))).toMatch(/^503 .*expired/);
  expect(await reach(ca, await issue('app.test', namesake))).toMatch(/^503 .*signature/);
  expect(await reach(ca, await issue('app.test', sibling), sibling, root)).toMatch(/^503 .*self-signed/);
});
