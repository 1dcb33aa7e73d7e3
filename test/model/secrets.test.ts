import { fingerprint, mapSecrets, redact, redactPem } from '../../src/model/secrets';
import { validateResource } from '../../src/model/validate';

const block = (label: string, body: string) => `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----\n`;
const CERTIFICATE = block('CERTIFICATE', 'cHVibGlj');
const KEY = block('PRIVATE KEY', 'hush');

test.each([
  ...['', 'RSA ', 'EC ', 'DSA ', 'ENCRYPTED ', 'OPENSSH ', 'ML-DSA-65 '].map((kind) =>
    block(`${kind}PRIVATE KEY`, 'hush'),
  ),
  block('PGP PRIVATE KEY BLOCK', 'hush'),
  block('RSA PRIVATE KEY', 'Proc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00\n\nhush'),
  KEY.replaceAll('\n', '\r\n'),
  '---- BEGIN SSH2 ENCRYPTED PRIVATE KEY ----\nhush\n---- END SSH2 ENCRYPTED PRIVATE KEY ----\n',
  '-----BEGIN PRIVATE KEY-----\nhush\n',
  `privateExponent: hush $& $1\n${KEY}`,
])('the key %j is hidden wherever it stands among certificates, warned of, and put back', (key) => {
  for (const ca of [key + CERTIFICATE, CERTIFICATE + key, [key, CERTIFICATE, key, CERTIFICATE].join('')]) {
    const site = { hosts: ['a.test'], origin: { url: 'https://origin.test', ca } };
    const hidden = redact('sites', site);
    expect(JSON.stringify(hidden)).not.toContain('hush');
    expect(hidden.origin).toMatchObject({ ca: expect.stringContaining(CERTIFICATE.trim()) });
    expect([redact('sites', hidden), validateResource('sites', 'a', hidden)]).toEqual([hidden, []]);
    expect(mapSecrets('sites', hidden, () => key.trim())).toEqual(site);
    expect(validateResource('sites', 'a', site)).toEqual([
      {
        severity: 'warning',
        path: ['sites', 'a', 'origin', 'ca'],
        message: expect.any(String),
        remedy: expect.any(String),
      },
    ]);
  }
});

test('certificates with comments and no key stay as they are', () => {
  const pem = `# No PRIVATE KEY here\n${CERTIFICATE}subject=CN = b\n${CERTIFICATE}${block('PUBLIC KEY', 'cHVi')}`;
  expect(redactPem(pem)).toBe(pem);
});

test('a signing key cannot be drawn into a certificate by its fingerprint', () => {
  const site = { hosts: ['a.test'], origin: { url: 'https://origin.test', ca: CERTIFICATE + fingerprint('hush') } };
  expect(mapSecrets('sites', site, () => 'hush')).toEqual(site);
});
