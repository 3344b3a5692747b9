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
import { clubPage } from './account/club.ts';
import { exportRoutes } from './admin/export.ts';
import { expressCheckout } from './checkout/express.ts';
import { fieldGuide } from './explore/field-guide.ts';
import { offersPage } from './explore/offers.ts';
import { explorePages } from './explore/pages.ts';
import { storeRoutes } from './explore/stores.ts';
import { trailReport } from './explore/trail-report.ts';
import { languageSwitch } from './language/choice.ts';
import { listingsApi } from './listings/api.ts';
import { listingPages } from './listings/pages.ts';
import { returnRoutes } from './orders/returns.ts';
import { trackingRoutes } from './orders/tracking.ts';
import { reviewsApi } from './reviews/api.ts';
import { reviewsPage } from './reviews/page.ts';
import { chatApi } from './support/api.ts';
import { chatPages } from './support/pages.ts';
import { cairnPay } from './vendors/cairnpay.ts';
import { peakMetrics } from './vendors/peakmetrics.ts';
import { trailPass } from './vendors/trailpass.ts';

export interface Shop {
  /** The server's `bindings` are needed only to open a WebSocket. */
  fetch: (request: Request, bindings?: object) => Response | Promise<Response>;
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
  listingsApi,
  listingPages,
  exportRoutes,
  expressCheckout,
  trackingRoutes,
  returnRoutes,
  reviewsApi,
  reviewsPage,
  storeRoutes,
  trailReport,
  fieldGuide,
  offersPage,
  explorePages,
  clubPage,
  chatApi,
  chatPages,
  cairnPay,
  trailPass,
  peakMetrics,
  languageSwitch,
];

export async function createShop(): Promise<Shop> {
  const app = new Hono<ShopEnv>();
  app.use(safeHeaders);
  app.route('/', assets);
  app.get('/api/health', (c) => c.json({ name: 'switchback', status: 'ok' }));
  app.use(visits(await openStore()));
  app.use(sameOriginWrites, limitBody, applyConditions);
  for (const feature of FEATURES) app.route('/', feature);

  app.onError(answerError);
  app.notFound((c) =>
    answerError(new Refusal(404, 'There is nothing at this address.'), c),
  );
  return { fetch: (request, bindings) => app.fetch(request, bindings) };
}
