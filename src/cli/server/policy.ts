/** The build writes it into the page, so that it holds on any host. Only a header extends it to the workers. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // GLPK is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  // A PNG file is drawn from an SVG picture in a data address.
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
