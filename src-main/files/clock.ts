/** Today where the user is, as an ISO date. */
export const localDate = (now = new Date()): string =>
  new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
