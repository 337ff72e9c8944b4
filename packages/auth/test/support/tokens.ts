import { jwtVerifier } from '@heddle/auth/jwt';
import { generateKeyPair, SignJWT } from 'jose';

export const keys = await generateKeyPair('ES256', { extractable: true });
export const pins = { algorithms: ['ES256'], issuer: 'https://id.test', audience: 'orders' };
export const verify = jwtVerifier({ key: keys.publicKey, ...pins });

export const now = () => Math.floor(Date.now() / 1000);

export function claimsOf(claims = {}) {
  return { iss: pins.issuer, aud: pins.audience, sub: 'ann', exp: now() + 600, ...claims };
}

export function sign(claims = {}, { key = keys.privateKey, ...header } = {}) {
  return new SignJWT(claimsOf(claims)).setProtectedHeader({ alg: 'ES256', ...header }).sign(key);
}

export async function bearer(claims = {}) {
  return { authorization: `Bearer ${await sign(claims)}` };
}
