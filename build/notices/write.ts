// `npm run notices`
import { writeFileSync } from 'node:fs';
import { notices, NOTICES_FILE } from './notices.ts';

writeFileSync(NOTICES_FILE, await notices());
