import { lend, node26, project, tool } from './setup.js';

/** Generates a client in the project's folder `prisma`. */
export async function generatePrisma(provider = 'postgresql') {
  await lend('@prisma/adapter-pg', '@prisma/adapter-mariadb', '@prisma/client');
  await project.write(
    'schema.prisma',
    `generator client {
    provider = "prisma-client"
    output = "prisma"
    importFileExtension = "ts"
  }
  datasource db {
    provider = "${provider}"
  }
  model User {
    id Int @id
  }
  model Locked {
    id Int @id
  }`,
  );
  // Generating needs no engine. With a path to one, Prisma does not try to download it.
  await project.run(node26, [tool('prisma/build/index.js'), 'generate'], {
    env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
}
