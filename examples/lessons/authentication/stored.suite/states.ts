import path from 'node:path';

// A state file is as good as a password, so it goes where git does not look.
const folder = path.join(import.meta.dirname, 'test-results/auth');

export const CUSTOMER_STATE = path.join(folder, 'customer.json');
export const ADMIN_STATE = path.join(folder, 'admin.json');
