// The compiler inlines no function that contains a call, and the kernels' hottest helpers are a
// table lookup with a call for the rare large value. `@inline` on a function is not valid TypeScript.
import { Transform } from 'assemblyscript/transform';

const MAX_INLINED_NODES = 100;

export default class InlineSmallFunctions extends Transform {
  afterCompile(module) {
    this.binaryen.setAlwaysInlineMaxSize(MAX_INLINED_NODES);
    module.runPasses(['precompute', 'vacuum', 'inlining-optimizing']);
  }
}
