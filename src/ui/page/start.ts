// The only script that every page loads. It runs once, since navigation keeps the page alive, and
// it fetches the editor, the panels and the compiler only when a reader reaches for them.
import { listenForActions } from './actions.ts';
import { restoreEditedExamples } from './edited-examples.ts';
import { defineElements } from './elements.ts';
import { keepPlaceAmongEntries } from './entry-place.ts';
import { giveCompilerHeadStart } from './head-start.ts';
import { persistWork } from './persistence.ts';
import { followProgress } from './paint-progress.ts';
import { followReading } from './reading.ts';
import { followReleases } from './release.ts';
import { isolateIfNeeded } from './service-worker.ts';
import { wakeStepsOnUse } from './step-waker.ts';
import { warnOfStorageTrouble } from './storage-notice.ts';
import { showTermDefinitions } from './terms.ts';
import { keepThemeAcrossPages } from './theme.ts';

// Or zod tries `new Function` when it is loaded, and Firefox reports that as a breach of policy.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

isolateIfNeeded();
giveCompilerHeadStart();
followReleases();
defineElements();
listenForActions();
wakeStepsOnUse();
keepThemeAcrossPages();
followProgress();
followReading();
keepPlaceAmongEntries();
showTermDefinitions();
warnOfStorageTrouble();
persistWork();
restoreEditedExamples();
