import { definePlugin } from '@heddle/plugins';
import { untilValid } from './until-valid.js';
import { validate } from './validate.js';

export { lastIssues, type UntilValidOptions, untilValid } from './until-valid.js';
export { type ValidateOptions, ValidationError, validate } from './validate.js';

export default definePlugin({
  name: 'heddle-plugin-validate',
  apiVersion: 1,
  aspects: { untilValid, validate },
});
