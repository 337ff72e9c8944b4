export class GatewayBusyError extends Error {}

/** Stands in for a payment gateway that now and then turns a request away. */
export class Payments {
  failuresToCome = 0;

  async charge(_cents: number): Promise<void> {
    if (this.failuresToCome === 0) return;
    this.failuresToCome--;
    throw new GatewayBusyError('the payment gateway is busy');
  }
}
