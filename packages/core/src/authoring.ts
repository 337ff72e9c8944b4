export { withShortcut } from './aspect/shortcut.js';
export { brandError } from './errors/brand.js';
export { describeType, describeValue } from './errors/describe-value.js';
export {
  booleanRule,
  choiceRule,
  countRule,
  durationRule,
  functionRule,
  nameRule,
} from './errors/option-rules.js';
export { propertyAt, readServiceError, type ServiceError } from './errors/service-error.js';
export { watchReads } from './result/argument-reads.js';
export { bindGenerator } from './result/bind-generator.js';
export { type Checker, checkResults } from './result/check-results.js';
export { abandon, isThenable, whenDone } from './result/promises.js';
export { describeUnshareable } from './result/unshareable.js';
