import { weave } from '@heddle/core';
import { traced } from '@heddle/telemetry';
import { AlwaysOffSampler } from '@opentelemetry/sdk-trace-base';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startSdk } from './support/sdk.js';

class Orders {
  async place(work = () => {}) {
    await undefined;
    work();
  }
}

const place = { 'code.function.name': 'Orders.place' };
const counted = { ...place, 'heddle.call.role': 'internal' };
const pointsOf = ({ dataPoints }) => dataPoints.map(({ attributes, value }) => [attributes, value]);

it("counts calls and errors, with none of a span's own attributes", async () => {
  const { metric } = startSdk();
  const orders = weave(new Orders(), traced({ attributes: () => ({ id: Math.random() }) }));
  await Promise.allSettled([orders.place(), orders.place(), orders.place(() => JSON.parse('{'))]);

  const failed = { 'error.type': 'SyntaxError' };
  expect(pointsOf(await metric('heddle.calls'))).toEqual([[counted, 3]]);
  expect(pointsOf(await metric('heddle.errors'))).toEqual([[{ ...counted, ...failed }, 1]]);
  expect(pointsOf(await metric('heddle.call.duration'))).toEqual([
    [place, expect.objectContaining({ count: 2 })],
    [{ ...place, ...failed }, expect.objectContaining({ count: 1 })],
  ]);
});

it('measures in seconds until the promise settles, in buckets that suit seconds', async () => {
  const { metric } = startSdk();
  const clock = vi.spyOn(performance, 'now').mockReturnValue(1000);
  onTestFinished(() => clock.mockRestore());
  await weave(new Orders(), traced()).place(() => clock.mockReturnValue(1200));

  const { descriptor, dataPoints } = await metric('heddle.call.duration');
  const { sum, buckets } = dataPoints[0].value;
  expect([descriptor.unit, sum]).toEqual(['s', 0.2]);
  expect(buckets.boundaries[buckets.counts.indexOf(1)]).toBe(0.25);
});

it('records to an SDK that starts after the first call, whatever it samples', async () => {
  const orders = weave(new Orders(), traced());
  await orders.place();
  const { metric, spans } = startSdk({ sampler: new AlwaysOffSampler() });
  await orders.place();
  expect(spans()).toEqual([]);
  expect(pointsOf(await metric('heddle.calls'))).toEqual([[counted, 1]]);
});
