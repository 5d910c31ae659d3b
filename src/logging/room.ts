// What keeps a summary's line short. Each part may take only a share of the room that is left, so
// that one huge part does not crowd out those that follow.

import { put } from '../fields.js';
import { hasOwn } from '../values.js';

export interface Room {
  /** In bytes, as a logger may print them. */
  left: number;
  /** The objects on the way here. */
  path: unknown[];
  isCut?: true;
}

/** pino prints some parts three times, and its line must stay under 30 kB too. */
export const roomFor = (err: Error): Room => ({ left: 12_000, path: [err] });

/** Stands for what is missing: the end of a text, or what is too much, cyclic or unreadable. */
export function cut(room: Room): string {
  room.isCut = true;
  return '[cut]';
}

/** A line break, a quote or what is not ASCII takes more bytes, once it is escaped and indented. */
const sizeOf = (text: string): number =>
  text.length + 8 * (text.match(/[^ !#-&(-[\]-~]/g) || []).length;

/** As much of `text` as fits in a quarter of the room. */
export function fit(text: string, room: Room): string {
  // pino prints a text once more for each list around it.
  const weight = room.path.filter(Array.isArray).length || 1;
  const share = room.left / 4 / weight;
  let kept = text.substring(0, share);
  let size = sizeOf(kept);
  while (kept && size > share) {
    kept = kept.substring(0, kept.length * 0.9);
    size = sizeOf(kept);
  }
  // A logger adds quotes and commas.
  room.left -= (size + 10) * weight;
  // In colour, Node 20's console runs out of memory on a frame that ends in half a package's name.
  return kept === text ? text : kept.replace(/node_modules\S*$/, '') + cut(room);
}

/** What `take` makes of an object in three quarters of the room. So the room also limits the depth. */
export function within(value: object, room: Room, take: () => unknown): unknown {
  if (room.path.includes(value)) return cut(room);
  const spared = room.left / 4;
  room.left -= spared + 10;
  room.path.push(value);
  try {
    return take();
  } finally {
    room.path.pop();
    room.left += spared;
  }
}

/** Gives an object or an array what `take` finds under each new key, until the room is full. */
export function fill<T extends object>(
  target: T,
  keys: unknown[],
  room: Room,
  take: (key: string) => unknown,
): T {
  for (const key of keys as string[]) {
    if (hasOwn(target, key)) continue;
    const isFull = room.left < 100;
    let value: unknown;
    try {
      value = isFull ? cut(room) : take(key);
    } catch {
      value = cut(room);
    }
    if (value === undefined) continue;
    const name = isFull ? 'more' : fit(String(key), room);
    put(target, Array.isArray(target) ? target.length : name, value);
    if (isFull) break;
  }
  return target;
}
