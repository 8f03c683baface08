import type { AgreedMethod } from "../method";

/** The capacity stands in the customer's contract, so nothing derives it. */
export const agreed: AgreedMethod = {
  basis: "contract",
  describe: () => ["Effekten är avtalad och måste anges."],
};
