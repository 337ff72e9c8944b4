// An entry point of its own, since it needs Node and the rest of core does not.
export {
  atMember,
  dataTypeOf,
  describeFault,
  NotData,
  requireData,
} from './encoding/data-type.js';
export { decode } from './encoding/decode.js';
export { encode, encodeItems } from './encoding/encode.js';
export { mayHideState, mayReadHiddenState, prototypesOf } from './encoding/instances.js';
