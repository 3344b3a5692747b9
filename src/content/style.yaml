# The questions of /style/. Permalinks hold the ids, so an id is permanent:
# reword and reorder freely, but give a new meaning a new id. When you remove a
# question or an answer, list it under `retired`, as `wait` or `wait.sleep`.
#
# `leaning` is realist, director, pragmatist or sceptic. `cost`, from 1 to 3, is
# how much trouble the habit tends to cause, and ranks the lessons recommended.
retired: []

questions:
  - id: find
    topic: Locators
    prompt: Twelve product cards each have an “Add to cart” button. How do you pick out the tent’s?
    answers:
      - id: test-id
        text: I add a test id to it, so that no change of wording can break the test.
        leaning: director
        note: A test id survives rewording. It also goes on passing when the button has lost its name.
        lessons: [locators, accessibility]
      - id: role
        text: I find the card by the tent’s name, and then the button by its label.
        leaning: realist
        note: That survives a redesign. It breaks when the words change, or the shop gains a language.
        lessons: [devices-and-locales, page-objects]
      - id: recorded
        text: I click it in the recorder and keep the locator that it writes.
        leaning: pragmatist
        cost: 2
        note: The recorder is a quick start, but it may settle for a position in the list.
        lessons: [locators, maintaining-a-suite]
      - id: checked
        text: I check that the first card is the tent, and then press the first button.
        leaning: sceptic
        cost: 2
        note: The check makes a failure clear. The test still fails whenever the order changes.
        lessons: [locators, race-conditions]

  - id: wait
    topic: Waits
    prompt: After “Save”, your test sometimes moves on before the save has finished. What do you add?
    answers:
      - id: idle
        text: A wait until the network is quiet, so that I need not know which request matters.
        leaning: pragmatist
        cost: 3
        note: A page that polls often is never quiet, and a quiet page may not have started its request yet.
        lessons: [readiness, hard-waits]
      - id: response
        text: A wait for the response to the save, and a check of its status.
        leaning: sceptic
        note: That shows what the server said. The page may not have drawn it yet.
        lessons: [waiting-for-responses]
      - id: message
        text: An assertion that “Saved” has appeared.
        leaning: realist
        note: That is usually right, unless the page says “Saved” before the server has answered.
        lessons: [race-conditions, waiting-for-responses]
      - id: instant
        text: A mock that answers the save at once, so that there is no gap.
        leaning: director
        cost: 3
        note: The gap gets shorter without closing, and the test no longer saves anything.
        lessons: [race-conditions, mocking]

  - id: flake
    topic: Retries
    prompt: A checkout test fails about once in twenty runs, and the release is tomorrow. What do you do today?
    answers:
      - id: repeat
        text: I run it a hundred times with tracing on, and read a failure.
        leaning: sceptic
        note: A trace shows one bad ordering. Your own machine may be too quick ever to produce it.
        lessons: [flakiness, debugging]
      - id: retry
        text: I give it two retries, so that it still guards the release.
        leaning: pragmatist
        cost: 3
        note: The build goes green, and it would also go green if one customer in twenty could not pay.
        lessons: [retries-and-quarantine, flakiness]
      - id: quarantine
        text: I move it to a job that cannot block the release, and open a ticket.
        leaning: director
        cost: 2
        note: Red means something again, but checkout is unguarded until someone takes the ticket.
        lessons: [retries-and-quarantine]
      - id: by-hand
        text: I go through checkout by hand on a slow connection, to see whether customers meet it.
        leaning: realist
        note: It is the right question. A person is seldom quick enough to hit the gap that a test hits.
        lessons: [race-conditions, flakiness]

  - id: data
    topic: Test data
    prompt: Your test needs a customer who has three past orders. Where does that customer come from?
    answers:
      - id: through-pages
        text: The test signs up and places the orders, so the data is just what the shop would make.
        leaning: realist
        cost: 2
        note: The data is true to life. The test is slow, and fails whenever checkout does.
        lessons: [test-data, api-testing]
      - id: api
        text: The test creates a new one through the API.
        leaning: director
        note: Nothing else can disturb that customer. The set-up soon wants a home outside the test.
        lessons: [fixtures]
      - id: search
        text: The test looks for an existing customer who fits, and fails clearly if there is none.
        leaning: sceptic
        cost: 2
        note: The customer fits at the moment you look. Another test may be using the same one.
        lessons: [test-isolation, test-data]
      - id: seeded
        text: It is one of the seeded accounts that the whole team knows by name.
        leaning: pragmatist
        cost: 3
        note: That is quick and easy to discuss, until some test places a fourth order.
        lessons: [test-isolation, parallelism-and-sharding]

  - id: mock
    topic: Mocks
    prompt: The payment provider’s sandbox is down for an hour most weeks. What do your tests do about it?
    answers:
      - id: stub
        text: They use a stand-in that I wrote, which can also decline a card on demand.
        leaning: director
        cost: 2
        note: You can reach every outcome, and will not notice when the real provider changes.
        lessons: [mocking, api-testing]
      - id: skip
        text: They check the sandbox first, and skip themselves when it is down.
        leaning: pragmatist
        cost: 2
        note: Nobody is blocked. A test that has skipped for a month looks much like one that passed.
        lessons: [mocking, maintaining-a-suite]
      - id: live
        text: They use it anyway. A mock would only prove that we agree with ourselves.
        leaning: realist
        cost: 2
        note: You see real changes first. The team also learns that a red build can be ignored.
        lessons: [mocking, choosing-journeys]
      - id: both
        text: They replay recorded answers, and a nightly run compares those with the sandbox.
        leaning: sceptic
        note: That covers both risks, for as long as somebody reads the nightly result.
        lessons: [continuous-integration]

  - id: sign-in
    topic: Signing in
    prompt: Sixty tests need a signed-in customer. How do they get one?
    answers:
      - id: stored
        text: One set-up step signs in, and every test reuses that session.
        leaning: pragmatist
        cost: 2
        note: It is the quickest way, until one test signs out or fills the shared cart.
        lessons: [authentication, global-setup]
      - id: form
        text: Each test fills in the sign-in form, as a customer would.
        leaning: realist
        cost: 2
        note: No session is shared. You pay for the form sixty times, and it can fail all sixty tests.
        lessons: [authentication]
      - id: per-worker
        text: Each worker has its own account, which is checked and reset before every test.
        leaning: sceptic
        note: Workers cannot collide. The reset has to know everything that a test might change.
        lessons: [test-isolation, fixtures]
      - id: per-test
        text: A fixture registers a new customer for each test, through the API.
        leaning: director
        note: Every test starts clean, and none of them meets an account with a history.
        lessons: [test-data]

  - id: check
    topic: Assertions
    prompt: You have applied a promo code for 10% off. What does the test assert?
    answers:
      - id: computed
        text: The total, worked out with the shop’s own pricing function, so that it follows price changes.
        leaning: pragmatist
        cost: 3
        note: If the function is wrong, the test is wrong in the same way, and passes.
        lessons: [testing-your-tests, assertions]
      - id: exact
        text: One exact total, for a product that the test created at a known price.
        leaning: director
        note: That catches wrong arithmetic for one price. Rounding needs more rows, at a cheaper layer.
        lessons: [data-driven-tests, testing-pyramid]
      - id: lower
        text: That the discount is shown and the total has gone down, which is what a customer looks for.
        leaning: realist
        cost: 2
        note: It survives any change of price. It also survives a discount applied twice.
        lessons: [testing-your-tests]
      - id: snapshot
        text: A screenshot of the whole cart, so that nothing can change unnoticed.
        leaning: sceptic
        cost: 2
        note: It fails for so many harmless reasons that a wrong total can be approved with the rest.
        lessons: [visual-testing, assertions]

  - id: reuse
    topic: Structure
    prompt: The same six lines for filling in an address now appear in a fourth test. What happens to them?
    answers:
      - id: leave
        text: They stay. I want to read a test from top to bottom without opening another file.
        leaning: pragmatist
        cost: 2
        note: Each test stays plain, and the next change to the form has to be made four times.
        lessons: [page-objects]
      - id: guarded
        text: They become a method that also asserts that the address was accepted.
        leaning: sceptic
        note: Failures show early. The test of a bad postcode cannot use that method.
        lessons: [refactoring-page-objects, forms-and-input]
      - id: intent
        text: They become a method named for what the customer is doing, such as “deliver to”.
        leaning: realist
        note: The tests read well. Watch for the method gaining a flag for each new caller.
        lessons: [refactoring-page-objects]
      - id: fixture
        text: They go. A fixture starts those tests with the address already saved.
        leaning: director
        note: The tests get shorter and quicker, as long as one of them still fills in the form.
        lessons: [fixtures, choosing-journeys]

  - id: time
    topic: Time
    prompt: An offer expires after ten minutes. How do you test that?
    answers:
      - id: clock
        text: I move the browser’s clock forward.
        leaning: director
        note: The page believes you at once. The server keeps its own time.
        lessons: [controlling-time]
      - id: short
        text: I make the offer last two seconds in the test environment, and wait for three.
        leaning: pragmatist
        cost: 3
        note: On a slow machine the offer may be gone before the test has seen it.
        lessons: [controlling-time, hard-waits]
      - id: nightly
        text: One nightly test waits the real ten minutes, with nothing faked.
        leaning: realist
        cost: 2
        note: It is the real thing. You hear of a break a day late, and each try at a fix takes ten minutes.
        lessons: [controlling-time, timeouts]
      - id: boundary
        text: I test a second before and a second after in unit tests, and send an expired offer to the API.
        leaning: sceptic
        note: The rule is well covered. Nothing yet shows that an open page notices.
        lessons: [testing-pyramid, controlling-time]

  - id: cover
    topic: Obstacles
    prompt: A newsletter pop-up sometimes covers the button that your test must click. What do you do?
    answers:
      - id: dismiss
        text: I close it whenever it appears, as a customer would.
        leaning: realist
        note: A handler does that reliably. An “if it is visible” looks once, and can miss it.
        lessons: [auto-waiting]
      - id: await
        text: I wait for it at the start of every test, close it, and assert that it has gone.
        leaning: sceptic
        cost: 2
        note: That is sound if it always comes. On the day that it does not, every test times out.
        lessons: [auto-waiting, timeouts]
      - id: force
        text: I send the click straight to the button. The pop-up is not what this test is about.
        leaning: pragmatist
        cost: 3
        note: A forced click still lands on the pop-up. A way round it would also pass if no customer could reach that button.
        lessons: [auto-waiting, testing-your-tests]
      - id: switch-off
        text: I set the cookie that stops it appearing.
        leaning: director
        note: The chance is gone from your tests. Keep one that meets the pop-up.
        lessons: [configuration]

  - id: scope
    topic: Coverage
    prompt: A customer has found a rounding bug in the cart, and it is fixed. Which test do you add?
    answers:
      - id: extend
        text: One more assertion in the cart test that we already have.
        leaning: pragmatist
        cost: 2
        note: It costs no time. It helps only if that cart happens to round the wrong way.
        lessons: [testing-your-tests, choosing-journeys]
      - id: journey
        text: A browser test that repeats what the customer did.
        leaning: realist
        cost: 2
        note: That bug cannot return. A browser test for every bug is also how a suite comes to take an hour.
        lessons: [testing-pyramid, choosing-journeys]
      - id: table
        text: A table of awkward prices, run against the pricing function alone.
        leaning: director
        note: It is quick and thorough, if the page really uses that function.
        lessons: [data-driven-tests]
      - id: every-layer
        text: One at each layer, each seen to fail with the fix taken out.
        leaning: sceptic
        note: You know that they work. You now maintain three tests for one fault.
        lessons: [testing-pyramid]

  - id: slow
    topic: The suite
    prompt: The suite now takes forty minutes on each pull request. What is your first move?
    answers:
      - id: measure
        text: I find where the time goes before I change anything.
        leaning: sceptic
        note: Look at sleeps and repeated set-up first. Then you need a way to stop them coming back.
        lessons: [maintaining-a-suite, hard-waits]
      - id: smoke
        text: I run the few journeys that earn the money on each change, and the rest at night.
        leaning: realist
        note: Answers come quickly. A failure at night has a whole day of changes to blame.
        lessons: [choosing-journeys, continuous-integration]
      - id: shard
        text: I spread it over eight machines. They cost less than the team’s time.
        leaning: pragmatist
        cost: 2
        note: That works at once if the tests are independent, and may break those that are not.
        lessons: [parallelism-and-sharding, test-isolation]
      - id: stub-backend
        text: I replace the slow parts of the back end with canned answers.
        leaning: director
        cost: 2
        note: The suite gets quick, and stops telling you whether the page and the server agree.
        lessons: [mocking, api-testing]
