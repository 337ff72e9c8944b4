import { z } from 'zod';

export const NewAlbum = z.object({ artist: z.string(), title: z.string() });
export type NewAlbum = z.infer<typeof NewAlbum>;

export const Album = z.object({ id: z.number(), ...NewAlbum.shape });
export type Album = z.infer<typeof Album>;
