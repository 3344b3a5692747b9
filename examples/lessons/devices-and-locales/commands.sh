# prints: [chromium-phone]
# #region projects
npm run examples -- -c lessons/devices-and-locales/browsers.suite
# #endregion
