// Writes Peppol invoices for the tests and the benchmark. Amounts are summed in öre, apart from the product.
const UBL = "urn:oasis:names:specification:ubl:schema:xsd:";

const basic = (name, text, attributes = "") =>
  text === undefined ? "" : `<cbc:${name}${attributes}>${text}</cbc:${name}>`;
const group = (name, ...parts) => `<cac:${name}>${parts.join("")}</cac:${name}>\n`;
const money = (name, ore) => basic(name, (ore / 100).toFixed(2), ' currencyID="SEK"');
const inOre = (kronor) => Math.round(kronor * 100);
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

const period = (days) =>
  days ? group("InvoicePeriod", basic("StartDate", days[0]), basic("EndDate", days[1])) : "";
const site = (name, id) => (id ? group(name, basic("ID", id), basic("DocumentTypeCode", 130)) : "");
const tax = (name, rate) =>
  group(name, basic("ID", rate ? "S" : "E"), basic("Percent", rate), group("TaxScheme", basic("ID", "VAT")));
const party = (role, name) =>
  group(role, group("Party", group("PartyLegalEntity", basic("RegistrationName", name))));

/** A line is `[article, quantity, unit code, amount, { site, days, rate, note }]`, and a charge `[reason, amount]`. */
function ublOf({ root = "Invoice", number = 1, days, siteId, lines, charges = [], prepaid = 0, more = "" }) {
  const taxed = [
    ...lines.map(([, , , amount, { rate = 25 } = {}]) => [inOre(amount), rate]),
    ...charges.map(([, amount]) => [inOre(amount), 25]),
  ];
  const vat = Math.round(sum(taxed.map(([ore, rate]) => ore * rate)) / 100);
  const total = sum(taxed.map(([ore]) => ore)) + vat;
  const payable = Math.round((total - inOre(prepaid)) / 100) * 100;
  const line = ([article, quantity, unit, amount, own = {}], at) =>
    group(
      `${root}Line`,
      basic("ID", at + 1),
      basic("Note", own.note),
      basic(root === "Invoice" ? "InvoicedQuantity" : "CreditedQuantity", quantity, ` unitCode="${unit}"`),
      money("LineExtensionAmount", inOre(amount)),
      period(own.days),
      site("DocumentReference", own.site),
      group("Item", basic("Name", article), tax("ClassifiedTaxCategory", own.rate ?? 25)),
      group(
        "Price",
        money("PriceAmount", Math.abs(inOre(amount))),
        basic("BaseQuantity", Math.abs(quantity)),
      ),
    );
  const charge = ([reason, amount]) =>
    group(
      "AllowanceCharge",
      basic("ChargeIndicator", amount > 0),
      basic("AllowanceChargeReason", reason),
      money("Amount", Math.abs(inOre(amount))),
      tax("TaxCategory", 25),
    );
  return [
    `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="${UBL}${root}-2"`,
    ` xmlns:cac="${UBL}CommonAggregateComponents-2" xmlns:cbc="${UBL}CommonBasicComponents-2">\n`,
    basic("ID", number),
    basic("IssueDate", "2025-05-06"),
    basic("DocumentCurrencyCode", "SEK"),
    period(days),
    site("AdditionalDocumentReference", siteId),
    party("AccountingSupplierParty", "Värmeverket AB"),
    party("AccountingCustomerParty", "Brf Ängen"),
    more,
    ...charges.map(charge),
    group("TaxTotal", money("TaxAmount", vat)),
    group(
      "LegalMonetaryTotal",
      money("TaxInclusiveAmount", total),
      money("PrepaidAmount", inOre(prepaid)),
      money("PayableRoundingAmount", payable - total + inOre(prepaid)),
      money("PayableAmount", payable),
    ),
    ...lines.map(line),
    `</${root}>`,
  ].join("");
}

module.exports = { ublOf };
