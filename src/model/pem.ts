// A PEM file of certificates may hold a private key too, as HAProxy wants it. The field is no secret, but that part is.

/** From a certificate's first line to its last, if it has one. Base64 has no hyphen, so no other block is taken along. */
const CERTIFICATE = /(-----BEGIN (?:\w+ )?CERTIFICATE-----[^-]*(?:-----END (?:\w+ )?CERTIFICATE-----)?)/;

/** The first or last line of a key of any kind: RSA, EC, ENCRYPTED, OPENSSH and so on. */
const KEY_BOUNDARY = /(?:BEGIN|END) [\w .-]{0,40}PRIVATE KEY/;

export function holdsPrivateKey(text: string): boolean {
  return KEY_BOUNDARY.test(text);
}

export function holdsCertificate(text: string): boolean {
  return CERTIFICATE.test(text);
}

/**
 * Passes each stretch before, between and after the certificates through `change`, without the white space around it.
 * A key is hidden by the stretch, not by the block, since it may be cut short or have its numbers written out beside it.
 */
export function mapBetweenCertificates(pem: string, change: (text: string) => string): string {
  return pem
    .split(CERTIFICATE)
    .map((part, index) => {
      const text = part.trim();
      return index % 2 === 1 || text === '' ? part : part.replace(text, () => change(text));
    })
    .join('');
}
