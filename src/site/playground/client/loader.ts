/** All of the playground that a lesson loads before the reader asks for it. */
for (const host of document.querySelectorAll<HTMLElement>(
  '[data-playground]',
)) {
  const button = host.firstElementChild as HTMLElement;
  const open = () => {
    button.onclick = null;
    button.textContent = 'Loading…';
    // Room is made at the click, so that nothing moves when the panel comes.
    host.className = 'opened';
    import('./playground.ts')
      .then((module) => module.startPlayground(host))
      .catch(() => {
        button.textContent = 'It did not load. Reload the page';
        button.onclick = () => {
          location.reload();
        };
      });
  };
  button.onclick = open;
  if ('eager' in host.dataset) open();
}
