import type { Page } from '@playwright/test';

/**
 * The page as it stands, as one HTML document that runs nothing and fetches
 * nothing. Fonts are left out, as whoever shows the page has the same one.
 */
export function freeze(page: Page): Promise<string> {
  return page.evaluate(async () => {
    async function download(address: string): Promise<Response> {
      const response = await fetch(address);
      if (response.ok) return response;
      throw new Error(`${address} answered ${response.status}`);
    }

    async function inline(address: string): Promise<string> {
      const blob = await (await download(address)).blob();
      const bytes = new Uint8Array(await blob.arrayBuffer());
      const text = Array.from(bytes, (byte) => String.fromCharCode(byte));
      return `data:${blob.type};base64,${btoa(text.join(''))}`;
    }

    // What was typed or chosen is in properties, which HTML does not carry.
    for (const input of document.querySelectorAll('input')) {
      input.defaultValue = input.value;
      input.defaultChecked = input.checked;
    }
    for (const area of document.querySelectorAll('textarea')) {
      area.defaultValue = area.value;
    }
    for (const option of document.querySelectorAll('option')) {
      option.defaultSelected = option.selected;
    }

    const copy = document.documentElement.cloneNode(true) as HTMLElement;
    for (const link of copy.querySelectorAll('link')) {
      if (link.rel !== 'stylesheet') continue;
      let css = await (await download(link.href)).text();
      css = css.replace(/@font-face\s*\{[^}]*\}/g, '');
      for (const [whole, address = ''] of css.matchAll(/url\('(\/.*?)'\)/g)) {
        css = css.replace(whole, `url('${await inline(address)}')`);
      }
      const style = document.createElement('style');
      style.textContent = css;
      link.replaceWith(style);
    }
    for (const image of copy.querySelectorAll('img')) {
      image.src = await inline(image.src);
    }
    for (const element of copy.querySelectorAll('script, link')) {
      element.remove();
    }
    return `<!doctype html>${copy.outerHTML}`;
  });
}
