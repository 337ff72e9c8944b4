import { asyncPeers } from '../weavers/async-peers.js';
import { baselines } from '../weavers/baselines.js';
import { heddle } from '../weavers/heddle.js';
import { peers } from '../weavers/peers.js';
import { Workload } from '../weavers/workload.js';

const WEAVERS = { ...baselines, ...heddle, ...peers, ...asyncPeers };
const PEERS = Object.keys(peers);
const ALL = Object.keys({ ...baselines, ...heddle, ...peers });
/** For the variations: the two fastest peers, and one contestant for each of Heddle's paths. */
const FEW = ['by hand', 'Heddle in place', 'Heddle weave', 'Heddle closures', 'ts-aspect', 'meld'];

function scenario(id, title, shape, names, targets = []) {
  const enter = (name) => [name, () => WEAVERS[name](new Workload(shape))];
  const contestants = Object.fromEntries(names.map(enter));
  // The longer the chain, the more functions V8 has to optimise, and the slower they get hot.
  const warmUpMs = Math.max(500, (shape.count ?? 0) ** 2 * 1.4);
  return { id: `calls-${id}`, title, contestants, targets, warmUpMs };
}

const againstHand = (atMost) =>
  ['Heddle decorators', 'Heddle in place'].map((of) => ({ of, against: 'by hand', atMost }));
const againstPeers = { of: 'Heddle weave', against: PEERS, atMost: 1 / 2 };
const againstProxy = { of: 'Heddle weave', against: 'bare Proxy', atMost: 2.2 };

export default [
  scenario('around', '5 around, one call site', {}, ALL, [
    ...againstHand(1.5),
    againstProxy,
    againstPeers,
  ]),
  scenario('per-class', '5 around, a call site per class', { sites: 'each' }, ALL, [
    { of: 'Heddle decorators', against: PEERS, atMost: 1 / 15 },
    againstProxy,
    againstPeers,
  ]),
  scenario('paired', '5 before and after', { advice: 'before and after' }, ALL, againstHand(2)),
  scenario(
    'async',
    '5 around, async',
    { mode: 'async' },
    ['direct call', ...FEW, 'LoopBack', ...Object.keys(asyncPeers)],
    [{ of: 'Heddle in place', against: 'koa-compose', atMost: 1 / 2 }],
  ),
  scenario('none', 'No advice', { count: 0 }, ['direct call', 'bare Proxy', ...FEW.slice(1, 3)]),
  scenario('one', '1 around', { count: 1 }, FEW),
  scenario('ten', '10 around', { count: 10 }, FEW),
  scenario('fifty', '50 around', { count: 50 }, FEW),
  scenario('hundred', '100 around', { count: 100 }, ['by hand', 'Heddle in place']),
  scenario('reading', '5 around that read an argument', { advice: 'reading' }, FEW),
  scenario('default', '5 around, default parameters', { signature: 'default' }, FEW),
  scenario('optional', '5 around, an optional parameter left out', { signature: 'optional' }, FEW),
  scenario('rest', '5 around, a rest parameter', { signature: 'rest' }, FEW),
  scenario('throwing', '5 around, the method throws', { mode: 'throwing' }, FEW, [
    { of: 'Heddle in place', against: 'by hand', atMost: 2 },
  ]),
];
