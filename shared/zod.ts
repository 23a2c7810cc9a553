import * as z from 'zod';

// zod would otherwise try `new Function`, which the window's content security policy forbids.
z.config({ jitless: true });

export { z };
