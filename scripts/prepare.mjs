// npm runs this to pack Semiflow and to install it from git, which need the build. It also runs it after installing a
// clone's own packages and for `npx semiflow` in a clone, where a build would be one too many.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { npm_command: command, npm_config_local_prefix: project = '.' } = process.env;
const isPacking = command === 'pack' || command === 'publish';
const isOwnInstall = command !== 'exec' && existsSync(project) && realpathSync(project) === realpathSync('.');

if (isPacking || (!isOwnInstall && !existsSync('dist/cli/semiflow.js'))) {
  // `npm pack` prints the tarball's name on standard output, and scripts read it there.
  const options = {
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' },
  };
  process.exit(spawnSync('node scripts/install.mjs && npm run build', options).status ?? 1);
}
