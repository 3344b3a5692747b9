import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from '../../../src/verify/lessons/inspect.ts';

const faultsOf = (text) => inspect(`Text.\n\n${text}\n`).faults;

for (const [text, line = 3] of [
  ['```ts\na();\n```'],
  ['~~~\na();\n~~~'],
  ['```\nnever closed'],
  ['    ```\n    a();\n    ```'],
  ['- Item\n\n  ```\n  a();\n  ```', 5],
  ['> ```\n> a();\n> ```'],
  ['<Aside>\n  ```\n  a();\n  ```\n</Aside>', 4],
  ['    a();\n\n    b();'],
  ['\ta();'],
  ['    # install\n    npm ci'],
  ['    <button>Buy</button>'],
  ['> Text.\n>\n>     a();', 5],
  ['<pre><code>a();</code></pre>'],
  ['Run <pre>a();</pre> now.'],
  ['<Code code="a();" />'],
  ...['xmp', 'textarea', 'script', 'style', 'iframe'].map((tag) => [
    `<${tag}>a</${tag}>`,
  ]),
  ['<code>a();</code>'],
  ['<code>\n  a();\n</code>'],
  ['Run <code>a();\nb();</code> now.'],
  ['Run <code>a();<br />b();</code> now.'],
  ['`a();`'],
  ['`a();`\\\n`b();`'],
  ['`a();`<br />\n`b();`'],
  ['**`a();`**'],
  ['> `a();`'],
  ['<Aside>`a();`</Aside>'],
  ['<Aside>\n  `a();`\n</Aside>', 4],
  ['<div>`a();`</div>'],
  ['1. Run this:\n\n   `a();`', 5],
  ['<div set:html="a" />'],
  ['<Aside set:text="a" />'],
  ['<div dangerouslySetInnerHTML={{ __html: "a" }} />'],
  ['<div style="white-space: pre">a();</div>'],
  ['{<pre>a();</pre>}'],
  ['{[1].map(() => <Snippet file="a.ts" />)}'],
  ['{`a();\nb();`}'],
  ['Run {"a();\\nb();"} now.'],
  ['<Aside title={<pre>a();</pre>} />'],
  ['<Snippet file="a.ts">a();</Snippet>'],
  ['<Snippet file="a.ts" code="a();" />'],
  ['<figure data-snippet="a.ts#b">a();</figure>'],
  ['<figure data-proof="passes" />'],
  ['<figure data-output>1 passed</figure>'],
]) {
  test(`${JSON.stringify(text)} is code typed in place`, () => {
    const faults = faultsOf(text);
    assert.deepEqual(
      faults.map((fault) => fault.line),
      [line],
    );
    assert.match(faults[0].cause, /typed in place/);
  });
}

for (const text of [
  'Call `a()` or <code>b()</code>, and never `<pre>`.',
  'Call `a(1,\n2)` across a line break,\n    and carry on.',
  '## `a()`',
  '- `a()`\n- <code>b()</code>',
  '- Item\n\n    More of it.\n\n    - Nested',
  '| A |\n| - |\n| `a()` |',
  '<table><tr><td>`a()`</td></tr></table>',
  '<Question>\n  <Option>`a()`</Option>\n  <Option>\n    `b()`\n  </Option>\n</Question>',
  '<Aside>\n        Deeply indented prose.\n</Aside>',
  '    <Snippet file="a.ts" />',
  '<Snippet file="a.ts">\n</Snippet>',
  '<Option why="A reason that\n  wraps.">Yes</Option>',
  '<Timeline events={[\n  { label: "a < b" },\n]} />',
  '{/* A note about <pre>\nover two lines. */}',
  'Text.[^1]\n\n[^1]: A note.\n\n    More of it.',
]) {
  test(`${JSON.stringify(text)} is prose`, () => {
    assert.deepEqual(faultsOf(text), []);
  });
}
