/** What a promise rejects with, or a function throws. It is an error for it to succeed. */
export async function failureOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure.');
}
