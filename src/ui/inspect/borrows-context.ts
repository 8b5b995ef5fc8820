import { createContext } from 'preact';
import type { BorrowWatch } from './borrow-watch.ts';

/** Lets an error, wherever it is shown, offer the borrows of the editor that it came from. */
export const Borrows = createContext<BorrowWatch | undefined>(undefined);
