export { GRADDAGAR } from "./graddagar";
export { MANADSVARDEN } from "./manadsvarden";
