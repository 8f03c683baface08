// What the build writes from the function declarations.
export { DEVELOPMENT_URL, withVersion } from "./deployment";
export { helpPage } from "./help-page";
export { markdownReference } from "./markdown";
export { functionsJson } from "./metadata";
