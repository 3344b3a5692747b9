# prints: Running 5 tests using 1 worker
# #region default
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite delivery --workers 2
# #endregion

# prints: Running 5 tests using 2 workers
# prints: beforeAll in worker 0
# prints: beforeAll in worker 1
# #region fully-parallel
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite delivery --workers 2 --fully-parallel
# #endregion

# prints: Total: 5 tests in 1 file
# #region by-file
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite delivery total --list --shard 1/2
# #endregion

# prints: Total: 3 tests in 1 file
# #region by-test
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite delivery total --list --shard 1/2 --fully-parallel
# #endregion
