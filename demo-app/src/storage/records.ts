/** The shapes that are kept as documents, and who owns each. */

export const AUDIENCES = ['Everyone', 'Members', 'Staff only'] as const;

/** What the back office adds to a product. Its id is the slug; a session owns it. */
export interface Listing {
  kind: 'Gear' | 'Gift card';
  details: {
    label: string;
    value: string;
    audience: (typeof AUDIENCES)[number];
  }[];
}

/** Owned by the session that wrote it. */
export interface Review {
  slug: string;
  author: string;
  rating: number;
  text: string;
  postedAt: string;
}

/** Owned by the payer's email address. */
export interface Charge {
  order: string;
  amount: number;
}

/** Owned by a session. */
export interface CardToken {
  card: string;
}

/** Owned by an order. */
export interface Progress {
  stage: string;
  at: string;
}

/** Owned by an order. Files are checked and described, but not kept. */
export interface ReturnRequest {
  reason: string;
  files: { name: string; size: number }[];
}

/** Owned by the customer's session. */
export interface Room {
  sessionId: number;
}

/** Owned by a room. */
export interface ChatMessage {
  from: string;
  text: string;
}
