/**
 * Lets an open page notice that it has been rebuilt. It polls, because a
 * stream per tab would use up the browser's six connections to the host.
 */
export const RELOAD_SCRIPT_NAME = '__reload.js';

export const RELOAD_SCRIPT = `{
  const { version } = document.currentScript.dataset;
  const check = async () => {
    if (document.hidden) return;
    const response = await fetch(location.pathname, { method: 'HEAD', cache: 'no-store' });
    if (!response.headers.get('etag').includes(version)) location.reload();
  };
  const poll = () => check().then(
    () => setTimeout(poll, 1000),
    () => setTimeout(poll, 10000),
  );
  setTimeout(poll, 1000);
}
`;

export const WAITING_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Building the course</title>
<body style="font: 1.125rem system-ui; margin: 20vh 1rem; text-align: center">
<p>The course is being built. It will appear here in a moment.</p>
</body>
</html>
`;

/**
 * @param {string} html
 * @param {string} base
 * @param {string} version
 */
export function withReload(html, base, version) {
  const tag = `<script defer src="${base}${RELOAD_SCRIPT_NAME}" data-version="${version}"></script>`;
  const end = html.lastIndexOf('</body>');
  return end === -1 ? html + tag : html.slice(0, end) + tag + html.slice(end);
}
