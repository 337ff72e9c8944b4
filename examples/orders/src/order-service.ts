import { authorize, hasRole } from '@heddle/auth';
import { logged } from '@heddle/logging';
import { retry, timeout } from '@heddle/retry';
import { type TransactionManager, transactional } from '@heddle/transaction';
import { logger } from './logger.js';
import type { OrderStore } from './order-store.js';
import { GatewayBusyError, type Payments } from './payments.js';

@logged({ logger })
export class OrderService {
  constructor(
    readonly tx: TransactionManager,
    private readonly store: OrderStore,
    private readonly payments: Payments,
  ) {}

  // The top decorator is outermost: a denied call is never retried, and each attempt gets a
  // time limit and a transaction of its own. An attempt that runs out of time rolls back.
  @authorize(hasRole('clerk'))
  @retry({ attempts: 3, retryOn: (error) => error instanceof GatewayBusyError })
  @timeout(2000)
  @transactional((self: OrderService) => self.tx)
  async place(item: string, quantity: number): Promise<void> {
    await this.store.insertOrder(item, quantity);
    await this.store.takeStock(item, quantity);
    await this.payments.charge(quantity * 450);
  }
}
