/** The support chat's WebSocket. */
import { upgradeWebSocket } from '@hono/node-server';
import { Hono } from 'hono';
import type { WSContext } from 'hono/ws';
import { z } from 'zod';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv } from '../http/visit.ts';
import type { ChatMessage } from '../storage/records.ts';
import { requireRoom } from './rooms.ts';

const SERVICE_RESTART = 1012;
const GREETING = 'Thanks. Someone will be with you shortly.';
const Said = z.object({
  type: z.literal('message'),
  text: z.string().trim().min(1).max(500),
});

const roomOfSocket = new Map<WSContext, string>();
const socketsIn = (room: string) =>
  [...roomOfSocket].filter(([, id]) => id === room).map(([socket]) => socket);

function textOf(frame: unknown): string | undefined {
  try {
    return Said.parse(JSON.parse(String(frame))).text;
  } catch {
    return undefined;
  }
}

export const chatApi = new Hono<ShopEnv>();

chatApi.get('/api/chat/:room', (c) => {
  const room = requireRoom(c.var, c.req.param('room'));
  if (c.req.header('upgrade')?.toLowerCase() !== 'websocket') {
    throw new Refusal(426, 'Open this address as a WebSocket.');
  }
  const { store, customer } = c.var;
  const from = customer?.name ?? 'Guest';
  const history = () =>
    store.messages.of(room).map(({ from, text }) => ({ from, text }));
  const say = (message: ChatMessage) => {
    store.messages.add(room, message);
    for (const socket of socketsIn(room))
      socket.send(JSON.stringify({ type: 'message', ...message }));
  };

  return upgradeWebSocket(c, {
    onOpen(_, socket) {
      roomOfSocket.set(socket, room);
      socket.send(JSON.stringify({ type: 'history', messages: history() }));
    },
    onMessage(event: { data: unknown }, socket) {
      const text = textOf(event.data);
      if (!text) {
        socket.send(
          JSON.stringify({
            type: 'error',
            error: 'Send a message of 1 to 500 characters.',
          }),
        );
        return;
      }
      say({ from, text });
      const { length } = history();
      // The receipt: the byte 1, then the message's place in the room.
      socket.send(Uint8Array.of(1, length >> 8, length & 0xff));
      if (length === 1 && customer?.role !== 'admin')
        say({ from: 'Switchback', text: GREETING });
    },
    onClose: (_, socket) => void roomOfSocket.delete(socket),
  });
});

chatApi.post('/api/admin/chat/:room/drop', (c) => {
  const sockets = socketsIn(c.req.param('room'));
  for (const socket of sockets) socket.close(SERVICE_RESTART, 'Restarting');
  return c.json({ dropped: sockets.length });
});
