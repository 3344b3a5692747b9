title: Coming from Cypress
summary: >-
  For someone who knows what to test and needs to learn where Playwright thinks
  differently. Port one spec of your own as you go.
steps:
  - title: Change the model
    lessons: [first-test, migrating-from-cypress]
    outcome: >-
      Write with `await` in place of a command chain, and spot the commands
      whose look-alikes behave differently.

  - title: Relearn what retries
    lessons: [locators, assertions, auto-waiting]
    outcome: Say which lines of a test wait, and which look only once.

  - title: Replace intercepts and aliases
    lessons: [waiting-for-responses, mocking]
    outcome: Port `cy.intercept` and `cy.wait` without bringing in a race.

  - title: Replace commands and sessions
    lessons: [fixtures, authentication, parallelism-and-sharding]
    outcome: >-
      Turn custom commands into fixtures and `cy.session` into stored state,
      and run the result in parallel.
