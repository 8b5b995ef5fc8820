import { Store } from '../learner/store.ts';

/** The learner's records. One for the tab's whole life, since it may hold unsaved ones. */
export const store = new Store(() => localStorage);

window.addEventListener('storage', ({ key }) => store.changedElsewhere(key));
