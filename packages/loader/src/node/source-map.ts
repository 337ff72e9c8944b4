import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type remapping from '@jridgewell/remapping';
import type MagicString from 'magic-string';
import { readFileSync } from './fs.js';

// In two parts, so that no tool takes it for this file's own comment.
const COMMENT = ['//#', 'sourceMappingURL='].join(' ');

/** A compiler's source map, and the URL that the paths in it start from. */
export interface CompilerMap {
  readonly json: string;
  readonly base: string;
}

function urlOf(location: string): string {
  return location.startsWith('file:') ? location : pathToFileURL(location).href;
}

/** Reads the map that a module names. One that is missing counts as none, as it does for Node. */
export function findSourceMap(source: string, location: string): CompilerMap | undefined {
  const at = source.lastIndexOf(`\n${COMMENT}`);
  if (at < 0) return undefined;
  const [address = ''] = source.slice(at + 1 + COMMENT.length).split(/\s/, 1);
  try {
    if (!address.startsWith('data:')) {
      const url = new URL(address, urlOf(location));
      return { json: readFileSync(url, 'utf8'), base: url.href };
    }
    const json = Buffer.from(address.slice(address.indexOf(',') + 1), 'base64').toString();
    return { json, base: urlOf(location) };
  } catch {
    return undefined;
  }
}

/** The rewritten code, with a map that leads through the compiler's to what the user wrote. */
export function withSourceMap(output: MagicString, location: string, compiled?: CompilerMap) {
  const own = output.generateMap({
    source: urlOf(location),
    hires: 'boundary',
    includeContent: true,
  });
  const whole = (compiled && compose(own.toString(), compiled)) ?? own;
  const code = output.toString();
  const mappings = String(whole.mappings).replace(/;+$/, '');
  // Coverage must not count the added code, so that has no source. The script's end must have one.
  const rest = ';'.repeat(Math.max(code.split('\n').length - mappings.split(';').length - 1, 1));
  const map = JSON.stringify({ ...whole, mappings: `${mappings};A${rest}AAAA` });
  return `${code}${COMMENT}data:application/json;base64,${Buffer.from(map).toString('base64')}\n`;
}

function compose(own: string, { json, base }: CompilerMap) {
  const remap: typeof remapping = createRequire(import.meta.url)('@jridgewell/remapping');
  try {
    const map = remap([own, json], () => null);
    const sources = map.sources.map((source) => source && new URL(source, base).href);
    return { ...map, sources };
  } catch {
    // The compiler's map is damaged. Ours still leads to the compiled file.
    return undefined;
  }
}
