const root = document.documentElement;
const system = matchMedia('(prefers-color-scheme: dark)');

function isDark(): boolean {
  return root.dataset.theme ? root.dataset.theme === 'dark' : system.matches;
}

export function showTheme(): void {
  document
    .querySelector('[data-theme-toggle]')
    ?.setAttribute('aria-pressed', String(isDark()));
}

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const dark = !isDark();
  if (dark === system.matches) delete root.dataset.theme;
  else root.dataset.theme = dark ? 'dark' : 'light';
  showTheme();
  try {
    if (root.dataset.theme) localStorage.setItem('theme', root.dataset.theme);
    else localStorage.removeItem('theme');
  } catch {
    // With storage blocked, the choice lasts for this page.
  }
}

system.addEventListener('change', showTheme);
