/**
 * The habits that an exercise can forbid. What a rule or a selector cannot
 * recognise is left to lint/finders/.
 */
export interface Habit {
  title: string;
  advice: string;
  /** ESLint rules, with their options. */
  rules?: Record<string, object[]>;
  /** Syntax that shows the habit, as ESLint selectors. */
  selectors?: string[];
}

const call = (methods: string): string =>
  `CallExpression[callee.property.name=/^(${methods})$/]`;

const GROUP =
  ':matches(CallExpression[callee.property.name="describe"], CallExpression[callee.object.property.name="describe"])';

export const HABITS = {
  sleeps: {
    title: 'Has no sleeps',
    advice: 'What on the page would tell you that the wait is over?',
  },
  'missing-await': {
    title: 'Awaits every action and assertion',
    advice: 'Without `await`, the test runs on while this is still under way.',
    rules: {
      'playwright/missing-playwright-await': [],
      'typescript/no-floating-promises': [],
      'typescript/no-misused-promises': [{ checksVoidReturn: false }],
    },
    selectors: [`${call('forEach')} > :function[async=true]`],
  },
  'forced-clicks': {
    title: 'Forces no action',
    advice: 'A customer cannot force a click. What is in the way?',
  },
  'one-shot-assertions': {
    title: 'Uses assertions that retry',
    advice: 'This reads the page once. Which assertion would keep looking?',
  },
  'network-idle': {
    title: 'Does not wait for an idle network',
    advice: 'A quiet network is not a ready page. What does the test need?',
  },
  'element-handles': {
    title: 'Keeps no element handles',
    advice: 'A handle goes stale when the page redraws. A locator does not.',
  },
  'css-locators': {
    title: 'Uses no CSS or XPath',
    advice: 'How would a customer describe this element?',
  },
  positions: {
    title: 'Picks nothing by its position',
    advice: 'What sets this element apart, other than its place in the list?',
    rules: { 'playwright/no-nth-methods': [] },
  },
  conditionals: {
    title: 'Takes one path through each test',
    advice: 'A test that branches may skip its own check. Which path is right?',
  },
  'locators-in-tests': {
    title: 'Builds no locator in a test or a hook',
    advice: 'Which object should know how to find this?',
  },
  hooks: {
    title: 'Has no hooks',
    advice: 'Could a test ask for this as a fixture?',
  },
  'shared-variables': {
    title: 'Shares no variable between tests',
    advice: 'Could each test be handed a value of its own?',
    selectors: [
      ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!="const"]',
      `${GROUP} > :function > BlockStatement > VariableDeclaration[kind!="const"]`,
    ],
  },
  'serial-mode': {
    title: 'Lets its tests run in any order',
    advice: 'What does one test need from another? Could it make that itself?',
    selectors: [
      'MemberExpression[object.property.name="describe"][property.name="serial"]',
    ],
  },
} satisfies Record<string, Habit>;

export type HabitName = keyof typeof HABITS;

/** Never forbidden, but the likely reason when a bug goes unnoticed. */
export const MOCKING = call('fulfill|routeFromHAR|routeWebSocket|setContent');
