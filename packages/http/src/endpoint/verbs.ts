import type { TemplateArgs } from '../request/call-args.js';
import { record } from './declaration.js';
import type { EndpointBuilder } from './endpoint.js';
import type { EndpointOptions } from './endpoint-options.js';

/** @param template A path under the base URL, with placeholders: `'/albums/{id}'`. */
type Verb<Method extends string> = <Template extends string>(
  template: Template,
  options?: EndpointOptions,
) => EndpointBuilder<Method, TemplateArgs<Template>, Method extends 'HEAD' ? undefined : unknown>;

function verb<Method extends string>(method: Method): Verb<Method> {
  return (template, options = {}) => record({ method, template, options }) as never;
}

/** Declares a GET endpoint: `get('/albums/{id}')`. */
export const get = verb('GET');
/** Declares a POST endpoint. */
export const post = verb('POST');
/** Declares a PUT endpoint. */
export const put = verb('PUT');
/** Declares a PATCH endpoint. */
export const patch = verb('PATCH');
/** Declares a DELETE endpoint. */
export const del = verb('DELETE');
/** Declares a HEAD endpoint. Add `withResponse()` to see its headers. */
export const head = verb('HEAD');
/** Declares an OPTIONS endpoint. */
export const options = verb('OPTIONS');
