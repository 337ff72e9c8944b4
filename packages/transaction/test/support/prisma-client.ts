import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
/** Inside the package, so that the generated code finds Prisma's runtime. */
const CACHE = fileURLToPath(new URL('../../node_modules/.cache/', import.meta.url));

const schema = (provider) => `
generator client {
  provider = "prisma-client-js"
  output   = "./client"
}
datasource db {
  provider = "${provider}"
}
model Note {
  id Int @id
  @@map("note")
}`;

/** Generates and loads a client class. */
export async function generatePrismaClient(provider) {
  mkdirSync(CACHE, { recursive: true });
  const directory = mkdtempSync(join(CACHE, 'prisma-'));
  writeFileSync(join(directory, 'schema.prisma'), schema(provider));
  await promisify(execFile)(
    process.execPath,
    [require.resolve('prisma/build/index.js'), 'generate', '--schema', 'schema.prisma'],
    {
      cwd: directory,
      // Generation does not use the schema engine; naming a file spares its download.
      env: {
        ...process.env,
        PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
        CHECKPOINT_DISABLE: '1',
      },
    },
  );
  return {
    PrismaClient: require(join(directory, 'client')).PrismaClient,
    remove: () => rmSync(directory, { recursive: true }),
  };
}
