export { parseHeader, parseHeaders, type Header } from "../vocabulary/header";
