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

# prints: Running 6 tests using 1 worker
# prints: beforeAll call 2 in worker 0
# #region same-worker
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite modes.spec --workers 1 --fully-parallel
# #endregion

# exit: 1
# prints: default mode £100, retry: failed (workerIndex 1, parallelIndex 0)
# prints: default mode £125: passed (workerIndex 2, parallelIndex 0)
# prints: serial mode £125: skipped
# prints: serial mode £105, retry: passed
# #region after-failure
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite/broken.config.ts modes.spec --workers 1 --retries 1
# #endregion

# prints: Total: 5 tests in 1 file
# #region by-file
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite delivery total --list --shard 1/2
# #endregion

# prints: Total: 3 tests in 1 file
# #region by-test
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite delivery total --list --shard 1/2 --fully-parallel
# #endregion

# prints: [setup] › prices.setup.ts
# prints: Total: 2 tests
# #region setup
npm run examples -- -c lessons/parallelism-and-sharding/prices.suite/setup.config.ts --list --shard 2/2
# #endregion
