/** What a borrow-check error offers, wherever it is shown. */
export const OFFER = 'Show the borrows that collide';
