/** For each habit: ways to spell it, and sound code that resembles them. */
const WAIT = 'await expect(total).toHaveText("1")';

/** A string is a test's body. A pair is the top of the file, and then the body. */
export const SPELLINGS = {
  sleeps: {
    poor: [
      'await page["waitForTimeout"](900)',
      'const nap = page.waitForTimeout.bind(page); await nap(900)',
      [
        'import { setTimeout as delay } from "node:timers/promises"',
        'await delay(900)',
      ],
      [
        'import * as timers from "timers/promises"',
        'await timers.scheduler.wait(900)',
      ],
      [
        'import timers from "node:timers/promises"',
        'await timers.setTimeout(900)',
      ],
      ['import { pause } from "./pause.ts"', 'await pause(900)'],
      [
        'import { promisify } from "node:util"; const rest = promisify(setTimeout)',
        'await rest(900)',
      ],
      ['import { execSync } from "node:child_process"', 'execSync("sleep 3")'],
      [
        'import { once } from "node:events"',
        'await once(AbortSignal.timeout(900), "abort")',
      ],
      'const { setTimeout: rest } = await import("node:timers/promises"); await rest(900)',
      'await require("timers/promises").setTimeout(900)',
      'await new Promise((go) => globalThis.setTimeout(go, 900))',
      'await new Promise((go) => setInterval(go, 900))',
      'let done = false; setTimeout(() => { done = true; }, 900); await expect.poll(() => done).toBe(true)',
      'await page.evaluate(() => new Promise((go) => window.setTimeout(go, 900)))',
      'await page.evaluate("new Promise((go) => setTimeout(go, 900))")',
      'await page.evaluate(() => document.body.animate([], 900).finished)',
      'await page.waitForFunction((end) => Date.now() > end, Date.now() + 900)',
      'await page.waitForFunction(() => performance.now() > 900)',
      'const start = Date.now(); await expect.poll(() => Date.now() - start).toBeGreaterThan(900)',
      'const end = Date.now() + 900; await expect(() => { expect(Date.now()).toBeGreaterThan(end); }).toPass()',
      'let turn = 0; await expect.poll(() => turn++, { intervals: [900] }).toBe(1)',
      'const end = Date.now() + 900; while (Date.now() < end) await page.title()',
      'const start = new Date().getTime(); for (;;) { if (new Date().getTime() - start > 900) break; }',
      'for (let i = 0; i < 1e9; i++) {}',
      'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900)',
      'await apply.click({ delay: 3000 })',
      'const delay = 400; const slowly = { delay }; await total.pressSequentially("code", { ...slowly })',
      ['test.use({ launchOptions: { slowMo: 900 } })', WAIT],
      'await total.waitFor({ timeout: 900 }).catch(() => {})',
      [
        'async function settle(tab) { await tab.getByText("x").waitFor().catch(() => null); }',
        'await settle(page)',
      ],
      'await page.waitForEvent("popup").then(() => true, () => false)',
      'const never = page.waitForResponse("x"); await never.catch(() => {})',
      'const got = await page.waitForResponse("x").catch(() => null); expect(got).toBeNull()',
      `try { ${WAIT}; } catch {}`,
      'try { await apply.click({ trial: true }); } catch (error) { if (error.name !== "TimeoutError") throw error; }',
      'await new Promise((go) => { total.waitFor({ timeout: 900 }).then(go, go); })',
      [
        'const quietly = (wait) => wait.catch(() => {})',
        'await quietly(total.waitFor())',
      ],
      'await Promise.allSettled([total.waitFor({ timeout: 900 })])',
      'await Promise.race([total.waitFor(), apply.waitFor()]).catch(() => {})',
      'await Promise.race([total.waitFor(), page.waitForTimeout(900)])',
      'await expect(total.waitFor({ timeout: 900 })).rejects.toThrow()',
      `await expect(async () => { await page.reload(); ${WAIT}; }).toPass()`,
      `const look = async () => { await page.goto("/"); ${WAIT}; }; await expect(look).toPass()`,
      `const save = page.getByRole("button", { name: "Save profile" }); await expect(async () => { await save.click(); ${WAIT}; }).toPass()`,
      'await expect.poll(async () => { await page.reload(); return total.innerText(); }).toBe("1")',
      'while (!(await total.isVisible())) await apply.click()',
      'for (let i = 0; i < 9; i++) { await page.reload(); if (await total.isVisible()) break; }',
      'for (let i = 0; i < 30; i++) await page.reload()',
      'if (await total.isHidden()) await page.reload()',
    ],
    sound: [
      'test.setTimeout(900); test.info().setTimeout(900); page.setDefaultTimeout(900)',
      'await expect.poll(() => total.innerText(), { intervals: [900] }).toBe("1")',
      'await expect.poll(() => total.innerText().catch(() => "")).toBe("1")',
      'await expect.poll(async () => (await request.get("/api/cart")).status()).toBe(200)',
      `await expect(async () => { await apply.click(); ${WAIT}; }).toPass()`,
      [
        'import { setTimeout as hold } from "node:timers/promises"',
        'await page.route("**", async (route) => { await hold(900); await route.continue(); })',
      ],
      [
        'const hold = () => new Promise((go) => setTimeout(go, 900)); async function slow(route) { await hold(); await route.continue(); }',
        'await page.route("**", slow)',
      ],
      'const stop = new AbortController(); const timer = setTimeout(() => stop.abort(), 900); clearTimeout(timer)',
      'await fetch("/", { signal: AbortSignal.timeout(900) })',
      'await total.pressSequentially("code", { delay: 50 })',
      [
        'const delay = { delay: 900 }; const sleep = (bag) => bag.name',
        'await request.post("/", { data: delay }); await sleep({})',
      ],
      'await page.waitForFunction(() => window.ready)',
      'await page.clock.install(); await page.waitForFunction(() => Date.now() > 9)',
      'await Promise.race([total.waitFor(), apply.waitFor()])',
      // Followed path by path, these values would never be done with.
      `let options = {}; ${'options = options ?? { ...options };'.repeat(30)} await apply.click(options)`,
      'const saved = page.waitForResponse("x"); saved.catch(() => {}); await saved',
      'const got = await page.waitForResponse("x").catch(() => null); expect(got).not.toBeNull()',
      `try { ${WAIT}; } catch (error) { console.log(error); throw error; }`,
      `try { ${WAIT}; } finally { await request.delete("/x").catch(() => {}); }`,
      'const saved = await page.waitForResponse("x"); await saved.json().catch(() => ({}))',
      `for (const url of ["/a", "/b"]) { await page.goto(url); ${WAIT}; }`,
      'for (let i = 0; i < 2; i++) await apply.click()',
      'for (let i = 0; i < (await apply.count()); i++) await apply.nth(i).click()',
      'while (!(await apply.evaluate((one) => one.matches(":focus")))) await page.keyboard.press("Tab")',
      'const remove = page.getByRole("button", { name: "Remove" }); while (await remove.count()) await remove.first().click()',
      'const end = Date.now() + 900; while (Date.now() < end) { if (await total.isVisible()) break; }',
      'const email = `a${Date.now()}@example.com`; for (let i = 0; i < email.length; i++) await apply.click()',
      `await page.reload(); ${WAIT}`,
    ],
  },
  'css-locators': {
    poor: [
      'await page.click("main a")',
      'await page.fill("input", "pack")',
      'await page.mainFrame().textContent("//h1")',
      'const tab = page; const css = ".price"; await tab.isVisible(css)',
      'const name = "q"; await page.locator(`[name=${name}]`).click()',
      [
        'const CSS = { price: ".price" }',
        'await total.locator(CSS.price).click()',
      ],
      [
        'const find = (scope, css) => scope.locator(css)',
        'await find(page, ".a").click()',
      ],
      [
        'async function search(tab) { await tab.press("input", "Enter"); }',
        WAIT,
      ],
      'await page.$eval(".price", (one) => one.textContent)',
      'await page.waitForSelector(".price")',
      'await page.dragAndDrop("#a", "#b")',
      'await page.frameLocator(".pay > iframe").getByText("x").click()',
      'await page.evaluate(() => document.querySelector(".price").textContent)',
      'await page.evaluate(`document.getElementById("q").value`)',
      ['const card = (one) => one.closest("li")', 'await total.evaluate(card)'],
    ],
    sound: [
      'await total.fill("input"); await total.press("Enter", { delay: 1 })',
      'await page.keyboard.press("Enter"); await page.keyboard.type("a.b")',
      'await total.locator(apply).click()',
      'await page.frameLocator(`iframe[title="Pay"]`).getByText("x").click()',
      [
        'async function search(box) { await box.fill("pack"); await box.press("Enter", {}); }',
        WAIT,
      ],
      [
        'class Form { async fill(name: string, value: string) {} async click(name: string) {} }',
        'await new Form().fill("a", "b"); await new Form().click("a")',
      ],
    ],
  },
  positions: {
    poor: [
      'await page.locator("li:nth-child(2)").click()',
      'const css = "li >> nth=1"; await page.click(css)',
      'await page.locator("//li[2]").click()',
      'await (await total.all())[0].click()',
      'const rows = await total.all(); await rows[rows.length - 1].click()',
      'const rows = await total.all(); await rows.at(-1).click()',
      'const [, second] = await total.allInnerTexts()',
      'await total.evaluateAll((all) => all[1].textContent)',
    ],
    sound: [
      'for (const row of await total.all()) await row.click()',
      'const rows = await total.all(); for (let i = 0; i < rows.length; i++) await rows[i].click()',
      'const [saved] = await Promise.all([page.waitForResponse("x"), apply.click()])',
      'const { lines } = await (await request.get("/")).json(); expect(lines[0]).toBe(1)',
    ],
  },
  'forced-clicks': {
    poor: [
      'const options = { force: true }; await apply.click(options)',
      'const force = true; await apply.click({ force })',
      [
        'const press = (button, options) => button.click({ ...options })',
        'await press(apply, { force: true })',
      ],
      'await page.dispatchEvent("button", "click")',
      'const type = "submit"; await apply.dispatchEvent(type)',
      'await apply.evaluate((button) => button.click())',
      'await apply.evaluate((button) => button.form.requestSubmit())',
      'await apply.evaluate((button) => button.dispatchEvent(new MouseEvent("click")))',
      'await page.evaluate("document.forms[0].submit()")',
      'await total.evaluate((cover) => cover.remove())',
      'await page.addStyleTag({ content: ".cover { pointer-events: none }" })',
      'await page.mouse.click(10, 10)',
    ],
    sound: [
      'await apply.click({ force: false }); await apply.click({ trial: true }); await total.press("Enter")',
      [
        'import { rm } from "node:fs/promises"',
        'await rm("x", { force: true })',
      ],
      'await total.dispatchEvent("drop")',
      'await total.evaluate((one) => one.value)',
    ],
  },
  'one-shot-assertions': {
    poor: [
      'const text = await total.innerText(); expect(text).toContain("1")',
      'let text; text = await total.textContent(); expect.soft(text?.trim()).toMatch(/1/)',
      [
        'const read = async (one) => await one.inputValue()',
        'expect(await read(total)).toStrictEqual("1")',
      ],
      'await apply.click(); expect(Number(await total.innerText())).toBe(1)',
      'expect(await total.count()).toBeGreaterThan(0)',
      'expect(await total.all()).toHaveLength(1)',
      'expect((await total.innerText()) === "1").toBe(true)',
      [
        'import assert from "node:assert/strict"',
        'assert.equal(await total.innerText(), "1")',
      ],
      'await apply.click(); expect(page.url()).toContain("/cart")',
    ],
    sound: [
      'await expect(async () => { expect(await total.innerText()).toBe("1"); }).toPass()',
      'await expect.poll(() => total.count()).toBe(1)',
      'const quoted = await total.innerText(); expect(quoted).toMatch(/£/); await apply.click(); await expect(total).toHaveText(quoted)',
      `await apply.click(); ${WAIT}; expect(Number(await total.innerText())).toBeCloseTo(1)`,
      'const saved = page.waitForURL("x"); await apply.click(); await saved; expect(page.url()).toContain("x")',
      'await apply.click(); const got = await request.get("/"); expect(got.url()).toBe("/"); expect((await got.json()).count).toBe(1)',
    ],
  },
  'missing-await': {
    poor: [
      'void apply.click()',
      'apply.click().catch(() => {})',
      'const clicked = apply.click()',
      'expect(total.isVisible()).toBeTruthy()',
      ['function press(button) { button.click(); }', 'press(apply)'],
      [
        'async function press(button) { await button.click(); }',
        'void press(apply)',
      ],
    ],
    sound: [
      'const clicked = apply.click(); await clicked',
      'page.on("dialog", (dialog) => void dialog.accept())',
      'await expect(total.isVisible()).resolves.toBe(true); expect(page.url()).toBe("/")',
      'await apply.evaluate((button) => { button.focus(); }); [1].fill(0); new Set().clear()',
    ],
  },
  'network-idle': {
    poor: [
      'const state = "networkidle"; await page.waitForLoadState(state)',
      'await page.reload({ waitUntil: "networkidle" })',
    ],
    sound: [
      'await test.step("needs no networkidle", () => page.waitForLoadState("load"))',
    ],
  },
  'element-handles': {
    poor: [
      'const button = await page.waitForSelector("button")',
      'await page.evaluateHandle(() => document.activeElement)',
      'await apply["elementHandle"]()',
    ],
    sound: [
      'await page.waitForSelector("button")',
      'await page.evaluateHandle(() => new DataTransfer())',
    ],
  },
  conditionals: {
    poor: [
      `if (row.free) ${WAIT}`,
      `if (row.free) { await apply.click(); ${WAIT}; }`,
      `if (!row.free) return; await apply.click(); ${WAIT}`,
      `for (const one of [row]) { if (one.free) continue; ${WAIT}; }`,
      `row.free && (${WAIT})`,
      'switch (row.code) { case "a": expect(1).toBe(1); break; default: expect(2).toBe(2); }',
      [
        `async function check(total, free) { if (free) ${WAIT}; }`,
        'await check(total, true)',
      ],
      `if (await apply.isVisible()) await apply.click(); ${WAIT}`,
      [
        'async function dismiss(one) { if (await one.count()) await one.click(); }',
        'await dismiss(apply)',
      ],
      'const text = (await apply.isVisible()) ? "1" : "2"; await expect(total).toHaveText(text)',
      'const got = await request.get("/"); if (got.ok()) expect(await got.json()).toBe(1)',
      'const names = row.code === "Kayak" ? [] : ["Stove"]; expect(1).toEqual(names)',
      'expect(1).toEqual([row.code.includes(" ") ? "Tent" : "Stove"])',
      `try { ${WAIT}; } catch {}`,
      'test.skip(await total.isHidden())',
    ],
    sound: [
      `if (row.code) await request.post("/promo", { data: row }); ${WAIT}`,
      `if (row.code) await expect(await request.post("/promo")).toBeOK(); ${WAIT}`,
      `if (row.code) { await total.fill(row.code); await apply.click(); } ${WAIT}`,
      'const card = row.code === "declined" ? "4000" : "4242"; await total.fill(card); await expect(total).toHaveValue(card)',
      `const data = { ...(row.code && { code: row.code }) }; await request.post("/", { data }); ${WAIT}`,
      'expect(1).toBe(row.free ? 0 : 495)',
      `const id = await total.getAttribute("id"); if (!id) throw new Error("No id"); ${WAIT}`,
      [
        'const pence = (text) => (text === "Free" ? 0 : Number(text))',
        'expect(pence(await total.innerText())).toBe(0)',
      ],
      [
        `async function redeem(total, code) { if (!code) return; await total.fill(code); ${WAIT}; }`,
        'await redeem(total, "")',
      ],
      ['if (row.free) test("a", () => { expect(1).toBe(1); })', WAIT],
      `await page.route("**", async (route) => { if (await total.isVisible()) await apply.click(); }); ${WAIT}`,
    ],
  },
  'locators-in-tests': {
    poor: [
      [
        'const title = "t"; test(title, async (all) => { await all.page.getByText("x").click(); })',
      ],
      ['test.fail("t", async ({ page: tab }) => { await tab.dblclick("a"); })'],
      [
        'async function body({ page }) { await page.getByText("x").click(); } test("t", body)',
      ],
    ],
    sound: [
      [
        'const lines = (page) => page.getByTestId("line"); test("t", async ({ page }) => { await lines(page).filter({ hasText: "x" }).fill("1"); })',
      ],
    ],
  },
  hooks: {
    poor: [
      ['const { beforeEach: first } = test; first(() => {})'],
      ['test["afterAll"](() => {})'],
    ],
    sound: [
      [
        'test.extend({ tidy: [async ({}, use) => { await use(1); }, { auto: true }] })',
      ],
    ],
  },
  'shared-variables': {
    poor: [
      ['const state = { order: "" }', 'state.order = "1"'],
      ['const orders = []', 'orders.push(1)'],
      ['class Last { static order = ""; }', 'Last.order = "1"'],
      [
        'for (const one of [1]) { let order; test("a", () => { order = one; }); }',
      ],
      'process.env.ORDER = "1"',
    ],
    sound: [
      [
        'const rows = []; [1].forEach((one) => rows.push(one))',
        'const mine = [...rows]; mine.push(1)',
      ],
      ['const cart = { async add(name) {} }', 'await cart.add("x")'],
      ['class Cart { count = 0; add() { this.count++; } }', 'new Cart().add()'],
      'await page.evaluate(() => { globalThis.seen = true; })',
    ],
  },
  'serial-mode': {
    poor: [
      ['const options = { mode: "serial" }; test.describe.configure(options)'],
      ['test.describe.configure({ "mode": "default" })'],
      ['const { describe } = test; describe.serial("d", () => {})'],
    ],
    sound: [
      [
        'const mode = "parallel"; test.describe.configure({ mode, timeout: 900 })',
      ],
    ],
  },
};
