# exit: 1
# prints: Received: "Holiday photos"
# #region reuse
npm run examples -- -c lessons/configuration/reuse.config.ts
# #endregion

# exit: 1
# prints: is already used
# #region no-reuse
npm run examples -- -c lessons/configuration/no-reuse.config.ts
# #endregion

# prints: [production]
# prints: 3 passed
# #region projects
npm run examples -- -c lessons/configuration/projects.config.ts --project phone production
# #endregion
