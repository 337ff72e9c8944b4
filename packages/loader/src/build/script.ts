import remapping from '@jridgewell/remapping';
import type MagicString from 'magic-string';

/** The names of the files that can be woven. */
export const SCRIPT = /\.[cm]?[jt]sx?$/;

/** JavaScript, and the JSON of the source map that leads from it to what the user wrote. */
export interface Script {
  readonly code: string;
  readonly map?: string | undefined;
}

export interface Edited {
  readonly code: string;
  /** Makes the JSON of a source map. It leads through the map of the input, if there is one. */
  map(): string;
}

export function editedFrom(output: MagicString, file: string, input: Script): Edited {
  const map = () => {
    const own = output.generateMap({ source: file, hires: 'boundary', includeContent: true });
    return String(input.map ? remapping([String(own), input.map], () => null) : own);
  };
  return { code: output.toString(), map };
}

/** For a host, or a further edit, that needs the map in any case. */
export function withMap({ code, map }: Edited): Script {
  return { code, map: map() };
}
