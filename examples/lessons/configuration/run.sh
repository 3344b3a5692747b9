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

# prints: [desktop]
# prints: [phone]
# prints: Total: 4 tests in 2 files
# #region list
npm run examples -- -c lessons/configuration/projects.config.ts --list
# #endregion

# prints: Answered by the local shop
# prints: 1 passed
# #region overwritten
npm run examples -- -c lessons/configuration/overwritten.config.ts
# #endregion

# prints: Answered by staging
# prints: 1 passed
# #region staging
npm run examples -- -c lessons/configuration/staging.config.ts
# #endregion
