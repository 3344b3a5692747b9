/** The whole shop as one fetch handler, with a database of its own. */
import { Hono } from 'hono';
import { accountApi } from './account/api.ts';
import { accountPage } from './account/page.ts';
import { signInPages } from './account/sign-in-pages.ts';
import { adminApi } from './admin/api.ts';
import { adminPage } from './admin/page.ts';
import { cartApi } from './cart/api.ts';
import { cartPage } from './cart/page.ts';
import { catalogueApi } from './catalogue/api.ts';
import { cataloguePages } from './catalogue/pages.ts';
import { checkoutApi } from './checkout/api.ts';
import { checkoutPage } from './checkout/page.ts';
import { applyConditions } from './conditions/middleware.ts';
import { conditionsPanel } from './conditions/panel.ts';
import { assets } from './http/assets.ts';
import { answerError } from './http/errors.ts';
import { limitBody, safeHeaders, sameOriginWrites } from './http/guards.ts';
import { Refusal } from './http/refusal.ts';
import { type ShopEnv, visits } from './http/visit.ts';
import { orderRoutes } from './orders/routes.ts';
import { openStore } from './storage/store.ts';

export interface Shop {
  fetch: (request: Request) => Response | Promise<Response>;
}

const FEATURES = [
  catalogueApi,
  cataloguePages,
  cartApi,
  cartPage,
  checkoutApi,
  checkoutPage,
  orderRoutes,
  accountApi,
  accountPage,
  signInPages,
  adminApi,
  adminPage,
  conditionsPanel,
];

export async function createShop(): Promise<Shop> {
  const app = new Hono<ShopEnv>();
  app.use(safeHeaders);
  app.route('/', assets);
  app.use(visits(await openStore()));
  app.use(sameOriginWrites, limitBody, applyConditions);
  for (const feature of FEATURES) app.route('/', feature);

  app.onError(answerError);
  app.notFound((c) =>
    answerError(new Refusal(404, 'There is nothing at this address.'), c),
  );
  return { fetch: (request) => app.fetch(request) };
}
