/** Keeps matching requests back until the returned function is called. */
export async function hold(page, url) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(url, async (route) => {
    await promise;
    await route.continue();
  });
  return resolve;
}
