# The notes under a listing that leans on the course. Each reads as
# "`name` <does>. At work, <atWork>. See <section>."
# docs/components.md describes the fields.

- does:
    test.fail: declares a failure that we show on purpose
    // Fails here: tells the course which line must fail
  atWork: leave this out, so that a failure turns the run red
  lesson: assertions
  section: A known bug, or any mistake

- from: examples/support/conditions.ts
  does:
    shopConditions: makes our shop slow, faulty or different
    setShopConditions: makes our shop slow, faulty or different from here on
  atWork: &no-conditions leave this out; to slow a request or make it fail, use `page.route`
  lesson: mocking
  section: Errors and loading

- does:
    x-switchback-conditions: is a header that makes our shop slow or faulty
  atWork: *no-conditions
  lesson: mocking
  section: Errors and loading

- from: examples/support/shop-api.ts
  does:
    addToCart: posts an item to the cart
    advanceOrder: moves an order on by one stage
    createCustomer: registers a new customer
    createProduct: makes a new product
    createPromo: makes a promo code
    dropChat: has the server close a chat’s sockets
    placeOrder: buys what is in the cart
    signIn: posts an email address and a password
    Account: is the type of a customer’s details
  atWork: write such helpers for your own API, around `request.post`
  lesson: test-data
  section: Make it through the API

- from: examples/support/shop-api.ts
  does:
    ADMIN: holds the email address and password of our shop’s admin
  atWork: read a test account’s details from the environment
  lesson: configuration
  section: Environments and secrets

- from: examples/playwright.config.ts
  does:
    default: is the course’s config, which starts our shop and finds a browser
  atWork: leave it out, and put the other settings in your own config, beside your `webServer`
  lesson: configuration
  section: Let Playwright start the shop

- from: examples/support/shop-server.ts
  does:
    shopServer: starts our shop on a free port
  atWork: &own-server give `webServer` the `command` that starts your application, and its `url`
  lesson: configuration
  section: Let Playwright start the shop

- does:
    demo-app/src/main.ts: is our shop’s server
  atWork: *own-server
  lesson: configuration
  section: Let Playwright start the shop

- does:
    process.env.SHOP_URL: holds our shop’s address
  atWork: give `baseURL` your application’s address, or a variable of your own that holds it
  lesson: configuration
  section: One address, in one place

- from: examples/support/deliberate-failures.ts
  does:
    deliberateFailures: prints the errors of the tests that fail on purpose
  atWork: keep only `list`, which prints a line for each test
  lesson: first-test
  section: Run one test

- from: examples/support/browser.ts
  does:
    findBrowser: looks for a Chromium that is already on the machine
  atWork: leave the line out, and let `npx playwright install` fetch the browsers
  lesson: first-test
  section: Run one test

- from: demo-app/src/pricing.ts
  does:
    priceOrder: is our shop’s pricing rule
  atWork: import the function under test from your own application
  lesson: testing-pyramid
  section: Call the rule directly

- from: examples/lessons/configuration/other-program.ts
  does:
    portHeldByAnotherProgram: starts an unrelated server, to get in the way
  atWork: write your application’s usual port
  lesson: configuration
  section: Let Playwright start the shop

- does:
    saveBaseline: takes the approved picture during the test
  atWork: leave this out, and commit the pictures that you have approved
  lesson: visual-testing
  section: Compare with a picture

- does:
    otherTest: plays a second test that uses the same account
  atWork: leave this out, as your real tests will play that part
  lesson: test-isolation
  section: Find the other test
