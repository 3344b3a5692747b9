import type { Page } from '@playwright/test';

/**
 * Moves the page's CSS animations on by one step in every frame. Left to the
 * clock, a busy browser may draw two frames alike, which looks like a stop.
 */
export async function playFrameByFrame(page: Page): Promise<void> {
  await page.evaluate(() => {
    const animations = document.getAnimations();
    const step = (time: number): void => {
      for (const animation of animations) animation.currentTime = time;
      requestAnimationFrame(() => {
        step(time + 16);
      });
    };
    step(0);
  });
}
