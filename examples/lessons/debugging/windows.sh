# #region ui
npm run examples -- lessons/debugging --ui
# #endregion

# #region inspector
npm run examples -- lessons/debugging -g "carries a discount" --debug
# #endregion
