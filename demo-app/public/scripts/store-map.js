// Paints the map. Nothing in the markup says when it is done; `window.storeMap` does.
import { find } from './page.js';

/** @import { Place } from '../../src/explore/stores.ts' */

const WIDTH = 600;
const canvas = find('canvas', HTMLCanvasElement);
/** @type {{ ready: boolean, markers: { name: string, x: number, y: number }[] }} */
const state = { ready: false, markers: [] };
Object.assign(window, { storeMap: state });

/** @param {CanvasRenderingContext2D} pen */
function paintContours(pen) {
  pen.strokeStyle = '#b3c7a8';
  for (let ring = 1; ring < 16; ring++) {
    pen.beginPath();
    for (let degree = 0; degree <= 360; degree += 3) {
      const angle = (degree * Math.PI) / 180;
      const reach = ring * 26 * (1 + 0.16 * Math.sin(3 * angle + ring / 4));
      pen.lineTo(
        330 + 1.2 * reach * Math.cos(angle),
        170 + reach * Math.sin(angle),
      );
    }
    pen.stroke();
  }
}

/**
 * @param {Place[]} stores
 * @param {(name: string) => void} onPick
 */
export function paintMap(stores, onPick) {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.scale(2, 2);
  paintContours(pen);
  const markers = stores.map(({ name, latitude, longitude }) => ({
    name,
    x: (longitude + 6) * 100,
    y: (57.7 - latitude) * 82,
  }));
  pen.font = '600 16px Inter, sans-serif';
  pen.fillStyle = '#173f31';
  for (const { name, x, y } of markers) {
    pen.beginPath();
    pen.arc(x, y, 9, 0, 2 * Math.PI);
    pen.fill();
    pen.fillText(name, x + 15, y + 6);
  }

  // The page's own pixels, which is what a click needs.
  const place = () => {
    const scale = canvas.clientWidth / WIDTH;
    state.markers = markers.map(({ name, x, y }) => ({
      name,
      x: x * scale,
      y: y * scale,
    }));
  };
  place();
  addEventListener('resize', place);
  canvas.addEventListener('click', ({ offsetX, offsetY }) => {
    const hit = state.markers.find(
      ({ x, y }) => Math.hypot(x - offsetX, y - offsetY) < 20,
    );
    if (hit) onPick(hit.name);
  });
  state.ready = true;
}
