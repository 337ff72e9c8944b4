export { type AuthorizeOptions, authorize } from './authorize.js';
export { authorizeResult } from './authorize-result.js';
export { allOf, anyOf } from './combinators.js';
export { ForbiddenError, UnauthenticatedError } from './errors.js';
export { authenticated, type HasRoleOptions, hasPermission, hasRole } from './grants.js';
export { currentPrincipal, runAs } from './identity.js';
export { plugin as default } from './plugin.js';
export type { Policy, ResultPolicy } from './policy.js';
export type { Principal } from './principal.js';
