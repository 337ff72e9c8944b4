// This module must run before reflect-metadata does. So scripts/bundle.js keeps it in a file of its
// own: in a shared file, the import of reflect-metadata would be moved above it.

/** What `Reflect` had before core loaded, with the program's own polyfill if there is one. */
export const earlierReflect: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(Reflect);
