title: Two weeks, day by day
summary: >-
  For a new QA engineer who knows a little JavaScript. The lessons leave most of
  each day free. Spend it trying the same ideas on your own product.
steps:
  - title: A first test, and what deserves one
    lessons: [first-test, testing-pyramid, choosing-journeys]
    outcome: >-
      Write a browser test, run it alone, read its failure, and argue whether a
      check belongs in a browser at all.

  - title: Finding things and checking them
    lessons: [locators, assertions, forms-and-input, tabs-frames-dialogs]
    outcome: >-
      Drive a form, a popup or a frame with locators that outlive a redesign,
      and write checks that fail when the page is wrong.
    checkpoint:
      title: Can the test fail?
      bring: One new test of your own product, with one happy path in it.
      review:
        - >-
          Break the feature together: change a price, or make the save do
          nothing. The test must go red, and the learner should name the line
          before you run it.
        - >-
          Read only the assertions. If they check that a page opened and not
          what it says, the test would pass with the wrong order in it.
        - >-
          Ask for the reason behind each `first()`, `nth()` and CSS selector.
          “Playwright said there were two” means that an error was silenced
          before it was understood.
      ask: >-
        Why might `expect(await rows.count()).toBe(3)` fail on a page that
        plainly shows three rows?
      listenFor: >-
        `count()` looks once, perhaps before the rows arrive, whereas
        `toHaveCount` looks again until they do. “The page is slow” is half an
        answer: ask which side does the waiting.
      revisit: [assertions, locators]

  - title: Waiting without sleeping
    lessons: [auto-waiting, hard-waits, waiting-for-responses, readiness]
    outcome: >-
      Say what any sleep is really waiting for, and replace it with a wait for
      that.

  - title: Time limits, clocks and page objects
    lessons:
      [timeouts, controlling-time, page-objects, refactoring-page-objects]
    outcome: >-
      Tell from an error which limit ran out, test an expiry without sitting
      through it, and give the knowledge of a page one home.

  - title: Giving each test what it needs
    lessons: [fixtures, test-data, data-driven-tests, authentication]
    outcome: >-
      Start a test signed in, with data that no other test touches, and without
      clicking through the set-up.
    checkpoint:
      title: Does the test stand alone?
      bring: >-
        The test from day 2, grown to three, with their set-up moved into a
        fixture.
      review:
        - >-
          Run them with `--repeat-each=5 --workers=4 --fully-parallel`. A
          failure here usually means that two copies share an account or a
          record. Let the learner find which.
        - >-
          Search for `waitForTimeout`, `networkidle` and `force: true`. For each
          one, ask what a customer would look at to know that the page is ready.
        - >-
          Close the page object and read the test aloud. It should tell what a
          customer does and sees. If you must open another file to learn what is
          being checked, too much has been hidden.
      ask: >-
        The run is killed half-way, so no clean-up happens. What does that do to
        tomorrow’s run?
      listenFor: >-
        Nothing, because each test makes its own uniquely named data and never
        counts on an empty database. An answer that depends on the teardown
        having run is the one to talk through.
      revisit: [test-data, fixtures, hard-waits]

  - title: Setting up a run, and meeting flakiness
    lessons: [global-setup, configuration, flakiness, race-conditions]
    outcome: >-
      Point one suite at several environments, and turn a test that fails
      sometimes into one that fails on demand.

  - title: From a red run to its cause
    lessons: [test-isolation, debugging, retries-and-quarantine]
    outcome: >-
      Work from a trace to the cause of a failure, and decide whether to mend
      the test, report a bug or quarantine it.
    checkpoint:
      title: Is it a diagnosis or a guess?
      bring: >-
        The trace of a failure that the learner did not cause. Pick it from your
        own CI the day before.
      review:
        - >-
          Let the learner drive the trace viewer, and keep quiet. Look for a
          move backwards, from the line that failed to the first moment when the
          page or the network was not as expected.
        - >-
          Ask for the cause as an order of events: “it fails when this arrives
          before that”. Then ask them to force that order, so that it fails
          every time.
        - >-
          Run the fix under the same forced order. A longer timeout or one more
          retry needs a reason why the product is entitled to be that slow.
      ask: >-
        A test failed one run in twenty. After your change it passes ten times
        in a row. Is it fixed?
      listenFor: >-
        Nobody can tell yet: unchanged, it would pass ten in a row about six
        times out of ten. A strong answer also asks whether a customer could hit
        the same race, in which case the test was right.
      revisit: [flakiness, race-conditions, debugging]

  - title: The network, and what function leaves out
    lessons: [mocking, api-testing, realtime, visual-testing, accessibility]
    outcome: >-
      Test error states, permissions and live updates, catch a broken layout or
      an unlabelled field, and say what a mock stops a test from proving.

  - title: More devices, more machines
    lessons:
      - devices-and-locales
      - performance-budgets
      - parallelism-and-sharding
      - continuous-integration
    outcome: >-
      Run a suite as a phone and in another language, hold a page to a budget,
      and get one report back from several CI machines.

  - title: Keeping a suite worth running
    lessons: [testing-your-tests, migrating-from-cypress, maintaining-a-suite]
    outcome: >-
      Measure a suite by the bugs that it catches, and review a colleague’s
      test with reasons.
    checkpoint:
      title: Would you merge it?
      bring: >-
        The final exercise with its grade, and a pull request that adds one
        journey to your own suite.
      review:
        - >-
          Start with the bugs that the final exercise missed at its first
          grading. Was a journey absent, or was it there with too weak a check?
          The first is a gap in planning, the second in assertions.
        - >-
          For each mock in the pull request, ask which other test would notice
          if the real server changed its answer.
        - >-
          Make the new test fail in CI. From the report alone, could someone who
          has never seen it tell what broke?
        - >-
          Swap seats. Hand over an old test of yours, and ask for a review.
          Agree on one part of the suite that the learner now owns.
      ask: Which of our browser tests would you delete, and what would we lose?
      listenFor: >-
        A named test, the bug that it could catch, and the cheaper test that
        catches the same bug. “None, to be safe” leaves out what each test costs
        in waiting and false alarms.
      revisit: [testing-your-tests, choosing-journeys, mocking]
