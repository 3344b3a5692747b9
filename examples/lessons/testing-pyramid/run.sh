# exit: 1
# prints: Received: 249
# #region rounding
npm run lab -- examples/lessons/testing-pyramid/bugs.experiment.json --variant Unit --case "Discount rounded down" --seed 1
# #endregion
