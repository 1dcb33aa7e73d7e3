import { KeyObject, webcrypto } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:tls';
import { BasicConstraintsExtension, X509CertificateGenerator } from '@peculiar/x509';
import { certificateFor } from '../../support/certificates';
import { startEdge } from '../../support/edge';

test('a certificate is loaded at its first use, and one that fails then closes only its own connections', async () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const tls = await certificateFor('good.test');
  const unusable = { ...tls, key: (await certificateFor('bad.test')).key };
  const sites = { good: { hosts: ['good.test'], tls }, bad: { hosts: ['bad.test'], tls: unusable } };
  const { edge } = await startEdge({ sites }, { listenTls: { host: '127.0.0.1', port: 0 } });
  const handshake = async (servername) => {
    const socket = connect({ ...edge.addresses.https, servername, ca: tls.certificate });
    await once(socket, 'secureConnect').finally(() => socket.destroy());
  };

  await handshake('good.test');
  expect(warn).not.toHaveBeenCalled();
  await expect(handshake('bad.test')).rejects.toMatchObject({ code: 'ECONNRESET' });
  await expect(handshake('bad.test')).rejects.toMatchObject({ code: 'ECONNRESET' });
  await handshake('good.test');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('of the site bad cannot be used')]]);
  warn.mockRestore();
});

test('a certificate is sent with its chain', async () => {
  const signingAlgorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const issued = [];
  for (const subject of ['CN=root', 'CN=intermediate', 'CN=a.test']) {
    const keys = await webcrypto.subtle.generateKey(signingAlgorithm, true, ['sign', 'verify']);
    const issuer = issued.at(-1) ?? { subject, keys };
    const signed = { subject, issuer: issuer.subject, publicKey: keys.publicKey, signingKey: issuer.keys.privateKey };
    const extensions = [new BasicConstraintsExtension(issued.length < 2)];
    const notBefore = new Date(Date.now() - 60_000);
    const made = await X509CertificateGenerator.create(
      { ...signed, signingAlgorithm, extensions, notBefore },
      webcrypto,
    );
    issued.push({ subject, keys, pem: made.toString('pem') });
  }
  const [root, intermediate, leaf] = issued;
  const key = KeyObject.from(leaf.keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  const sites = { a: { hosts: ['a.test'], tls: { certificate: `${leaf.pem}\n${intermediate.pem}`, key } } };
  const { edge } = await startEdge({ sites }, { listenTls: { host: '127.0.0.1', port: 0 } });
  const socket = connect({ ...edge.addresses.https, servername: 'a.test', ca: root.pem });
  await once(socket, 'secureConnect');
  expect(socket.getPeerCertificate(true).issuerCertificate.subject.CN).toBe('intermediate');
  socket.destroy();
});
