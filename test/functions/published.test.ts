import { FJV } from "../../src/functions";
import { priceTable } from "./helpers";
import published from "./published.json";

// Suppliers' own examples, which they print in whole kronor.
describe.each(published)("$tariff", ({ table, vat, customers }) => {
  test.each(customers)("$kWh kWh costs $kronor kr", ({ kWh, capacity, flow, kronor }) => {
    expect(
      Math.abs(FJV.ARSKOSTNAD(priceTable(...table), kWh, capacity, flow, vat) - kronor),
    ).toBeLessThanOrEqual(1);
  });
});

test("Älvsbyns Energi's normal-year example gives 3,63 MWh", () => {
  expect(FJV.NORMALAR(4000, 1104, 967, 0.25) / 1000).toBeCloseTo(3.63, 2);
});
