export { type BearerOptions, bearerContext, currentToken, type TokenVerifier } from './bearer.js';
export { type BearerMiddlewareOptions, bearerMiddleware } from './middleware.js';
export { type JwtVerifierOptions, jwtVerifier } from './verifier.js';
