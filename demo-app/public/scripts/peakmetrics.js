// The vendor's tag: a classic script that adds its badge and reports the visit.
{
  const badge = document.createElement('p');
  badge.dataset.testid = 'peakmetrics';
  badge.textContent = 'Visits counted by PeakMetrics';
  document.currentScript?.after(badge);
  fetch('/vendor/peakmetrics/collect', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ event: 'pageview', path: location.pathname }),
  }).catch(() => {
    console.warn('PeakMetrics could not report this visit.');
  });
}
