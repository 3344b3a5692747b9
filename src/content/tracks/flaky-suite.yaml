title: My suite is flaky
summary: >-
  For someone who already writes Playwright tests and has stopped believing red.
  Keep your worst test open beside you, and try each step on it.
steps:
  - title: Make it fail on demand
    lessons: [flakiness, debugging]
    outcome: Measure how often a test fails, and read the trace of a failure.

  - title: Rule out the waits
    lessons: [assertions, hard-waits, waiting-for-responses, readiness]
    outcome: >-
      Find the check that looks only once, the sleep that guesses and the
      listener that starts too late.

  - title: Rule out races and neighbours
    lessons: [race-conditions, test-isolation, test-data]
    outcome: >-
      Tell a race in the product from one in the test, and stop tests from
      spoiling each other’s data.

  - title: Keep it from coming back
    lessons: [retries-and-quarantine, maintaining-a-suite]
    outcome: >-
      Give each remaining flake an owner, and have the linter turn away new
      sleeps.
