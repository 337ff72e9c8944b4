import { tuning } from '../../src/chain/runner.js';

tuning.callsUntilHot = 0;
