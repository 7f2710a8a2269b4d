/**
 * Lets the page and its workers reach no host but the site's own, and run no code but the site's.
 * It serves as a header and as a meta tag alike.
 */
export const SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // A worker that is started from a blob inherits the page's policy, with no need of a header.
  "worker-src 'self' blob:",
  "connect-src 'self'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
