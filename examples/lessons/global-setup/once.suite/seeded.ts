export const seeded: { code?: string } = {};
