// Made from standalone.tsx by scripts/participant-plugin.ts.
declare module 'virtual:participant-screen' {
  export const script: string;
  export const style: string;
  /** As a content security policy names them: `sha256-…`. */
  export const scriptHash: string;
  export const styleHash: string;
}
