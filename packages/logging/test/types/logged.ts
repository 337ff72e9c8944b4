import { weave } from '@heddle/core';
import { logged } from '@heddle/logging';
import { type Logger, pino } from 'pino';
import { expectTypeOf } from 'vitest';

const logger = pino();

@logged({ logger: (self: Accounts) => self.log })
export class Accounts {
  readonly log: Logger = logger.child({ module: 'accounts' });

  @logged({ logger, args: true, redact: [1, 'email'], errorLevel: () => 'warn' })
  async logIn(_name: string, _password: string) {}

  @logged<Accounts>({ logger: (self) => self.log, level: 'debug' })
  count() {
    return 0;
  }
}

expectTypeOf(weave(new Accounts(), logged())).toEqualTypeOf<Accounts>();
logged({ logger: pino({ customLevels: { audit: 35 } }) });

// @ts-expect-error: no such level
logged({ level: 'verbose' });
// @ts-expect-error: not a pino logger
logged({ logger: console });
// @ts-expect-error: the function must return a logger
logged({ logger: (self: Accounts) => self.count() });
