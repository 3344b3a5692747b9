/** The frame, catalogue and cart in Arabic. Products keep their English names. */
import { reword } from '../conditions/rewording.ts';

const PHRASES = new Map(
  Object.entries({
    'Skip to content': 'انتقل إلى المحتوى',
    'Search products': 'ابحث عن المنتجات',
    Search: 'بحث',
    Suggestions: 'اقتراحات',
    Main: 'الرئيسية',
    'Sign in': 'تسجيل الدخول',
    Account: 'الحساب',
    'Back office': 'الإدارة',
    Cart: 'السلة',
    Explore: 'استكشف',
    Conditions: 'ظروف الاختبار',
    'Switchback is a practice shop. Nothing here is for sale.':
      'هذا متجر للتدريب. لا شيء هنا للبيع.',
    'Gear for the long way up': 'معدات لطريق الصعود الطويل',
    'Light, hard-wearing and made to be mended. Free delivery from £100.00.':
      'خفيفة ومتينة وقابلة للإصلاح. التوصيل مجاني ابتداءً من 100 جنيه.',
    'Free delivery from £100.00. Returns within 60 days.':
      'التوصيل مجاني ابتداءً من 100 جنيه. الإرجاع خلال 60 يومًا.',
    Categories: 'الفئات',
    Products: 'المنتجات',
    All: 'الكل',
    Tents: 'خيام',
    Sleeping: 'النوم',
    Packs: 'حقائب',
    Cooking: 'الطبخ',
    Accessories: 'إكسسوارات',
    'Search results': 'نتائج البحث',
    'Add to cart': 'أضف إلى السلة',
    'Out of stock': 'نفد المخزون',
    'Added {name} to your cart.': 'تمت إضافة {name} إلى سلتك.',
    'Your cart': 'سلتك',
    'Your cart is empty.': 'سلتك فارغة.',
    'Browse the shop': 'تصفح المتجر',
    'Cart updated.': 'تم تحديث السلة.',
    Items: 'العناصر',
    Quantity: 'الكمية',
    Remove: 'إزالة',
    'Order summary': 'ملخص الطلب',
    'Promo code': 'رمز الخصم',
    Apply: 'تطبيق',
    'Clear code': 'مسح الرمز',
    'Promo code {code} applied.': 'تم تطبيق الرمز {code}.',
    Subtotal: 'المجموع الفرعي',
    Discount: 'الخصم',
    Delivery: 'التوصيل',
    Total: 'الإجمالي',
    'Go to checkout': 'إتمام الشراء',
    'Orders of £100.00 or more, after offers, travel at no charge.':
      'التوصيل مجاني للطلبات من 100 جنيه فأكثر بعد الخصم.',
  }),
);

export const inArabic = (page: string): string => reword(page, PHRASES);
