// prettier-ignore
// #region table
export const PRICES = [
  { rule: 'an ordinary discount',
    product: 'daypack', code: 'TRAIL10', total: 58_95 },
  { rule: 'exactly £100 of goods',
    product: 'solo-tent', code: 'SUMMIT20', total: 100_00 },
  { rule: 'a drop below £100',
    product: 'down-sleeping-bag', code: 'TRAIL10', total: 99_45 },
  { rule: 'half a penny off',
    product: 'head-torch', code: 'TRAIL10', total: 27_40 },
];
// #endregion
