import { propertyAt } from '../errors/property-at.js';

/** Takes `Headers`, axios's headers, gRPC's metadata, or a plain object in any letter case. */
export function header(headers: unknown, name: string): string {
  try {
    const get = propertyAt(headers, 'get');
    const value: unknown =
      typeof get === 'function'
        ? get.call(headers, name)
        : Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
    return String([value].flat()[0] ?? '').trim();
  } catch {
    return '';
  }
}
