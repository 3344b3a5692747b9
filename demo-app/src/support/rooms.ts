/** Who may be in a chat room. Each session has a room of its own. */
import { Refusal } from '../http/refusal.ts';
import type { Visit } from '../http/visit.ts';

export function ownRoom({ store, session }: Visit): string {
  const [room] = store.rooms.of(session.id);
  return (room ?? store.rooms.add(session.id, { sessionId: session.id })).id;
}

export function requireRoom(
  { store, session, customer }: Visit,
  id: string,
): string {
  const room = store.rooms.find(id);
  if (room && (room.sessionId === session.id || customer?.role === 'admin'))
    return id;
  throw new Refusal(404, 'We cannot find that conversation.');
}
