export const write = (request: object): Uint8Array =>
  new TextEncoder().encode(JSON.stringify(request));
