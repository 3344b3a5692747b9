# exit: 1
# prints: 1 failed
# #region repeat
npm run examples -- lessons/flakiness/sweep --repeat-each 20 --workers 1 -x
# #endregion

# exit: 1
# prints: Failed: saves a phone number
# #region replay
npm run lab -- examples/lessons/flakiness/race.experiment.json --variant Fragile --case Jitter --seed 11
# #endregion
