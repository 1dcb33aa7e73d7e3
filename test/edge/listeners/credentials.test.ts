import { once } from 'node:events';
import { connect } from 'node:tls';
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
