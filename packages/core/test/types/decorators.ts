import { defineAspect } from '@heddle/core';

const any = defineAspect({ name: 'any', before() {} });
const tx = defineAspect({ name: 'tx', needsAsync: true, before() {} });

export class Button {
  @any accessor size = 1;
  @tx submit = async (_form: string) => this.#send();
  // @ts-expect-error it is not async
  @tx click = () => {};
  @tx async #send() {}
}
