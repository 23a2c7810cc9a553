// npm's `prepare`: builds dist/ before PGL is packed or installed from git.
import { prepare } from './setup/prepare.js';
import { fail } from './setup/runtime.js';

// npm prepares a clone with a second npm, which inherits --global and so links the temporary clone over the
// installation that the first is writing. Nothing can be saved by then, but the way round can be named.
const { _PACOTE_NO_PREPARE_: clones, npm_config_global: isGlobal, npm_config_install_links: isCopied } = process.env;
if (clones && isGlobal === 'true' && isCopied !== 'true') {
  fail('To install PGL globally from git, add --install-links to the npm command.');
}
await prepare({ build: true });
