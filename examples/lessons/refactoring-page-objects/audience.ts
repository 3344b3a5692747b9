export type Audience = 'Everyone' | 'Members' | 'Staff only';
