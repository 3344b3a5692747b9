# A lesson's bold text links here when it is a term, its plural or a form.

accessibility-tree:
  term: Accessibility tree
  definition: >-
    The browser’s second view of a page, made for screen readers, in which each
    control has a role and a name.
  lesson: locators

accessible-name:
  term: Accessible name
  definition: >-
    The words that a screen reader announces for a control, taken from its text,
    its label or an ARIA attribute. `getByRole` matches on it.
  lesson: locators

actionability-check:
  term: Actionability check
  definition: >-
    A condition that an element must meet before an action goes ahead, such as
    being visible, stable or enabled. Each action has its own set.
  lesson: auto-waiting

api-test:
  term: API test
  forms: [API]
  definition: >-
    A test that sends HTTP requests to the server’s API, the addresses that the
    page’s own scripts call, and checks the answers. It needs no browser.
  lesson: testing-pyramid

aria-snapshot:
  term: ARIA snapshot
  definition: >-
    A description of part of a page as assistive technology meets it: roles,
    names and text, in order. A test can compare it in place of pixels.
  lesson: visual-testing

arrange-act-assert:
  term: Arrange, act, assert
  forms: [arrange, act, assert]
  definition: >-
    The three parts of a test: reach the starting point, do the one thing that
    the test is about, and say what must now be true.
  lesson: first-test

artifact:
  term: Artifact
  definition: >-
    A file, such as a report or a trace, that a build server keeps after the
    machine that made it has gone.
  lesson: continuous-integration

assertion:
  term: Assertion
  definition: >-
    A statement of what must be true, written with `expect`. If it is not true,
    the test fails.
  lesson: first-test

authentication:
  term: Authentication
  forms: [authorisation]
  definition: >-
    Establishing who is asking. Authorisation is the step after it, which
    decides what that person may do.
  lesson: api-testing

auto-waiting:
  term: Auto-waiting
  definition: >-
    Playwright’s habit of holding an action back until its element is ready for
    it. It looks at the element, and knows nothing of the application behind it.
  lesson: auto-waiting

baseline:
  term: Baseline
  definition: >-
    A stored result that later runs are compared with. It may be an approved
    screenshot, or a count of lint violations that must not grow.
  lesson: visual-testing

boundary-value:
  term: Boundary value
  definition: >-
    An input at the exact point where a rule changes, such as the price at which
    delivery becomes free.
  lesson: data-driven-tests

browser-context:
  term: Browser context
  definition: >-
    A private browser profile with its own cookies, storage and cache. Each test
    gets a new one.
  lesson: test-isolation

builder:
  term: Builder
  definition: >-
    A function that returns valid test data, with the fields that you pass in
    replacing its defaults.
  lesson: test-data

call-log:
  term: Call log
  forms: [the call log]
  definition: >-
    The part of an error that lists what Playwright tried, and what it found,
    while it waited.
  lesson: auto-waiting

code-coverage:
  term: Code coverage
  definition: >-
    The share of an application’s lines that the tests execute. It does not say
    whether a test would notice one of them going wrong.
  lesson: testing-your-tests

component-object:
  term: Component object
  definition: >-
    A page object for one widget. It holds the locator of the widget’s outer
    element, and looks for everything else inside that.
  lesson: refactoring-page-objects

composition:
  term: Composition
  definition: >-
    Building a class out of smaller objects that it uses. The alternative is
    inheritance, in which it receives its methods from a base class.
  lesson: refactoring-page-objects

conditions:
  term: Conditions
  definition: >-
    Switches that make the course’s shop slow, faulty or different for chosen
    tests, so that a failure can be produced on demand.
  lesson: first-test

config:
  term: Config
  definition: >-
    The file, usually `playwright.config.ts`, that says which tests to run,
    against what address and with which options.
  lesson: configuration

continuous-integration:
  term: Continuous integration
  forms: [CI]
  definition: >-
    Having a build server run your checks on a clean machine for every proposed
    change. It is usually shortened to CI.
  lesson: continuous-integration

css-selector:
  term: CSS selector
  definition: >-
    A pattern in the language of stylesheets that picks out elements by tag,
    class and position. It ties a test to how the page is built.
  lesson: locators

data-driven-test:
  term: Data-driven test
  definition: >-
    A test whose steps are written once and whose cases are listed as data. It
    is also called a parameterised test.
  lesson: data-driven-tests

element-handle:
  term: Element handle
  definition: >-
    A reference to one particular element as it exists now. Unlike a locator, it
    goes stale when the page replaces that element.
  lesson: locators

end-to-end-test:
  term: End-to-end test
  definition: >-
    A test that uses the whole running application as a customer would, through
    a real browser.
  lesson: first-test

environment:
  term: Environment
  definition: >-
    One running copy of an application with its own address and data, such as
    your laptop’s, staging or production.
  lesson: configuration

event:
  term: Event
  definition: >-
    Something that happens at one moment, such as a key press, a response or a
    new tab. Only code that is already listening hears of it.
  lesson: waiting-for-responses

fixture:
  term: Fixture
  forms: [automatic fixture]
  definition: >-
    A named value that Playwright prepares for the tests that ask for it, and
    disposes of afterwards. An automatic one runs without being asked for.
  lesson: fixtures

flaky-test:
  term: Flaky test
  forms: [flaky, flake]
  definition: >-
    A test that both passes and fails on the same code. Playwright’s reports use
    the word for one that failed and then passed on a retry.
  lesson: flakiness

focus:
  term: Focus
  definition: >-
    The state of the one element that receives what is typed on the keyboard.
  lesson: forms-and-input

frame-locator:
  term: Frame locator
  definition: >-
    A locator’s way into an iframe. What you chain on to it is looked for in the
    frame’s document.
  lesson: tabs-frames-dialogs

global-setup:
  term: Global setup
  definition: >-
    A function that Playwright’s main process calls once, before it starts any
    worker.
  lesson: global-setup

glob:
  term: Glob
  definition: >-
    A URL pattern in which `*` stands for any characters but a slash, and `**`
    for any at all. It must match the whole URL.
  lesson: waiting-for-responses

happy-path:
  term: Happy path
  forms: [unhappy path]
  definition: >-
    The route through a feature on which every input is good and every service
    answers. On an unhappy path, something is refused or fails.
  lesson: choosing-journeys

hard-wait:
  term: Hard wait
  forms: [sleep]
  definition: >-
    A pause of fixed length, also called a sleep. It is too short on a slow day
    and wastes time on every other.
  lesson: hard-waits

har:
  term: HAR
  definition: >-
    An HTTP Archive: a JSON file of requests and their responses, which
    Playwright can record and serve again.
  lesson: mocking

headless:
  term: Headless
  definition: >-
    Said of a browser that draws its pages without opening a window.
  lesson: first-test

hook:
  term: Hook
  definition: >-
    A function that the runner calls before or after tests, such as
    `beforeEach`.
  lesson: fixtures

hydration:
  term: Hydration
  definition: >-
    The moment at which a page’s scripts attach behaviour to its HTML. Before
    it, a button can look ready and do nothing.
  lesson: auto-waiting

iframe:
  term: Iframe
  definition: >-
    An element that shows a separate document inside a page, as payment forms
    often do.
  lesson: tabs-frames-dialogs

init-script:
  term: Init script
  definition: >-
    A function that Playwright runs in each new document, before the page’s own
    scripts.
  lesson: race-conditions

integration-test:
  term: Integration test
  definition: >-
    A test of several parts working together, such as the routes, the database
    and a pricing rule.
  lesson: testing-pyramid

isolation:
  term: Isolation
  forms: [isolated]
  definition: >-
    A test is isolated when its result does not depend on which other tests have
    run, or are running.
  lesson: test-isolation

jitter:
  term: Jitter
  definition: >-
    The variation in a server’s delay from one request to the next.
  lesson: flakiness

journey:
  term: Journey
  definition: >-
    The series of steps that one person takes to reach one goal, such as buying
    a daypack with a promo code.
  lesson: choosing-journeys

linter:
  term: Linter
  definition: >-
    A tool that reads code without running it, and reports patterns that are
    likely to be mistakes.
  lesson: maintaining-a-suite

locator:
  term: Locator
  definition: >-
    A description of an element, which Playwright looks up afresh each time you
    use it.
  lesson: locators

matcher:
  term: Matcher
  definition: >-
    The last part of an assertion, such as `toBe` or `toHaveCount`, which says
    how to compare.
  lesson: assertions

mock:
  term: Mock
  forms: [drifted]
  definition: >-
    An answer that a test supplies in place of the server’s. It has drifted when
    the server has changed and the mock has not.
  lesson: mocking

mutation-testing:
  term: Mutation testing
  forms: [mutant, killed, survived, mutation score, equivalent mutant]
  definition: >-
    Testing your tests by running them against a mutant, a version of the
    application with one deliberate fault. The mutant is killed if a test fails,
    and survives if none does.
  lesson: testing-your-tests

native-dialog:
  term: Native dialog
  definition: >-
    A box that the browser itself draws for `alert`, `confirm` or `prompt`. It
    is not part of the page, so no locator can find it.
  lesson: tabs-frames-dialogs

one-shot-assertion:
  term: One-shot assertion
  definition: >-
    An assertion on a plain value, such as a number or a string. It compares
    once and does not wait.
  lesson: assertions

oracle:
  term: Oracle
  definition: >-
    The source of a test’s expected result. It has to be something other than
    the code under test.
  lesson: maintaining-a-suite

order-dependence:
  term: Order dependence
  definition: >-
    The fault of a test that works only if another has run before it.
  lesson: test-isolation

page-object:
  term: Page object
  definition: >-
    A class that holds what your tests know about one page: how to find things
    on it, and how to do things there.
  lesson: page-objects

performance-budget:
  term: Performance budget
  definition: >-
    An agreed limit on something that makes a page slow, such as its number of
    requests or bytes.
  lesson: performance-budgets

polling:
  term: Polling
  definition: >-
    Asking the same question again and again on a timer, as a page does to keep
    a figure up to date.
  lesson: realtime

project:
  term: Project
  definition: >-
    A named selection of tests, together with the options to run them under.
  lesson: configuration

promise:
  term: Promise
  definition: >-
    An object that stands for work that has not finished yet. `await` pauses the
    test until it has.
  lesson: first-test

quarantine:
  term: Quarantine
  definition: >-
    Keeping a flaky test running while taking away its power to block a change,
    until its owner has mended it.
  lesson: retries-and-quarantine

race-condition:
  term: Race condition
  definition: >-
    A situation in which two things are under way at once, and the result
    depends on which finishes first.
  lesson: race-conditions

ratchet:
  term: Ratchet
  definition: >-
    A check that lets a number, such as the count of sleeps in a suite, go down
    and never up.
  lesson: maintaining-a-suite

reporter:
  term: Reporter
  definition: >-
    The part of a test run that turns results into output, such as lines in a
    terminal or an HTML report.
  lesson: continuous-integration

retrying-assertion:
  term: Retrying assertion
  forms: [web-first assertion]
  definition: >-
    An assertion on a locator or a page, which looks again until it is satisfied
    or its time runs out. Playwright’s documentation calls it web-first.
  lesson: assertions

retry:
  term: Retry
  definition: >-
    A further attempt at a whole test that has failed, made automatically by the
    runner.
  lesson: retries-and-quarantine

role:
  term: Role
  definition: >-
    The kind of thing that an element is to a screen reader, such as a button or
    a link. Said of an account, it is the kind of user, such as customer or
    admin.
  lesson: locators

route-handler:
  term: Route handler
  definition: >-
    A function given to `page.route`, which decides what becomes of each
    matching request.
  lesson: mocking

screen-reader:
  term: Screen reader
  definition: >-
    A program that speaks a page aloud, working from each element’s role and
    accessible name.
  lesson: accessibility

seed:
  term: Seed
  definition: >-
    A starting value that fixes everything a random generator produces, so that
    a run can be repeated. To seed an application is to put data into it before
    the tests need it.
  lesson: test-data

serial-mode:
  term: Serial mode
  definition: >-
    A setting that keeps a group of tests in one worker, in the order written,
    and skips the rest once one fails.
  lesson: test-isolation

server-sent-events:
  term: Server-sent events
  definition: >-
    A response that stays open, down which the server sends messages to the page
    as things happen.
  lesson: realtime

service-worker:
  term: Service worker
  definition: >-
    A script that the browser runs apart from the page, and that can answer the
    page’s requests. `page.route` misses those that it answers.
  lesson: mocking

setup-project:
  term: Setup project
  definition: >-
    A group of ordinary tests that must pass before the projects that depend on
    it may start. UI mode and `--no-deps` leave it out.
  lesson: global-setup

shard:
  term: Shard
  definition: >-
    A share of a suite, run by a separate command and usually on a separate
    machine.
  lesson: parallelism-and-sharding

sign-of-readiness:
  term: Sign of readiness
  definition: >-
    Something that you can observe, and that becomes true only when the next
    step will work.
  lesson: readiness

smoke-test:
  term: Smoke test
  forms: [smoke run]
  definition: >-
    One of the few quick tests that you run first, to learn whether the
    application basically works.
  lesson: choosing-journeys

soft-assertion:
  term: Soft assertion
  definition: >-
    An assertion, written `expect.soft`, that records its failure and lets the
    test continue.
  lesson: assertions

stored-state:
  term: Stored state
  forms: [storage state]
  definition: >-
    A saved copy of a browser context’s cookies and local storage, with which a
    test can start signed in.
  lesson: authentication

strictness:
  term: Strictness
  forms: [strict mode violation]
  definition: >-
    The rule that a locator used for an action must match only one element.
    Breaking it is a strict mode violation.
  lesson: locators

tag:
  term: Tag
  definition: >-
    A label beginning with `@`, by which tests can be selected for a run.
  lesson: choosing-journeys

teardown:
  term: Teardown
  definition: >-
    Code that undoes what a setup did. In a fixture, it is what comes after
    `use`.
  lesson: fixtures

test-id:
  term: Test id
  definition: >-
    A `data-testid` attribute, which developers add to an element for tests
    alone.
  lesson: locators

testing-pyramid:
  term: Testing pyramid
  definition: >-
    A picture of a suite with many cheap unit tests at the bottom, fewer
    integration tests above them, and a few end-to-end tests on top.
  lesson: testing-pyramid

timeout:
  term: Timeout
  definition: >-
    The longest that Playwright will wait for something before it calls it a
    failure. Tests and assertions each have their own. Actions and navigations
    have only the test’s, until you give them one.
  lesson: timeouts

trace:
  term: Trace
  forms: [trace viewer]
  definition: >-
    A recording of a test’s actions, pages and requests, which you can step
    through afterwards in the trace viewer.
  lesson: debugging

unit-test:
  term: Unit test
  definition: >-
    A test that calls one small piece of code and checks what comes back, with
    no server and no browser.
  lesson: testing-pyramid

viewport:
  term: Viewport
  definition: >-
    The area in which the browser draws the page. Its width decides which layout
    a responsive page uses.
  lesson: devices-and-locales

visual-test:
  term: Visual test
  definition: >-
    A test that takes a screenshot and compares it, pixel by pixel, with one
    that a person has approved.
  lesson: visual-testing

websocket:
  term: WebSocket
  definition: >-
    A connection that stays open so that either end can send at any time. Each
    message on it is called a frame.
  lesson: realtime

worker:
  term: Worker
  definition: >-
    A process that runs tests one at a time, with a browser of its own. Several
    workers run a suite in parallel.
  lesson: parallelism-and-sharding
