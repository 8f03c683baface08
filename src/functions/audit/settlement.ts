export { calculateSettlement } from "../settlement/calculation";
