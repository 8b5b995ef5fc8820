// All of a learner's work as one file. docs/saved-work.md gives the format.
import { z } from 'zod';
import { LimitProblem, Problem } from '../common/problem.ts';
import { parseAs, validate } from '../common/schema.ts';
import { decodeText, formatSize } from '../common/text.ts';
import { snapshotSchema } from '../nucleus/host/snapshot.ts';
import { draftSchema, joinVersions, setAside, type Draft } from './drafts.ts';
import { LAST_PLACE, lastPlace } from './progress.ts';
import { joinAnswers, reviewAnswers, reviewSchema } from './review/history.ts';
import { PLACEMENT, placementSchema, savedPlacement } from './review/placement.ts';
import type { StateShelf } from './states.ts';
import type { Store } from './store.ts';
import { movedVersions } from './versions.ts';

const FORMAT = 'nucleus-lab-work';
const VERSION = 1;
const MAX_IMPORT_BYTES = 256 * 1024 ** 2;

const id = z.string().regex(/^[\w/-]{1,200}$/);
const stepSchema = z.object({ at: z.number(), options: z.array(z.string()).optional() });
const stateSchema = z.object({ at: z.number(), snapshot: snapshotSchema });
const placeSchema = z.object({
  at: z.number(),
  lesson: id,
  title: z.string(),
  anchor: z.string().optional(),
});
const steps = z.record(id, stepSchema);

const workSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  drafts: z.record(id, draftSchema),
  labs: steps,
  quizzes: steps,
  read: steps,
  place: placeSchema.optional(),
  reviews: z.record(id, reviewSchema).optional(),
  placement: placementSchema.optional(),
  nuclei: z.record(id, stateSchema),
});

export type Work = z.output<typeof workSchema>;

export const STEP_KINDS = { labs: 'lab', quizzes: 'quiz', read: 'read' } as const;

/** Leaves out a record that has been damaged in storage, so that the rest can still be imported. */
function sound<Schema extends z.ZodType>(
  schema: Schema,
  records: Record<string, unknown>,
): Record<string, z.output<Schema>> {
  return Object.fromEntries(
    Object.entries(records).flatMap(([key, record]) => {
      const result = schema.safeParse(record);
      return result.success ? [[key, result.data]] : [];
    }),
  );
}

export async function gatherWork(store: Store, shelf: StateShelf): Promise<Work> {
  const drafts = sound(draftSchema, store.all('draft'));
  for (const [key, draft] of Object.entries(drafts)) {
    draft.earlier = joinVersions(draft.earlier, await movedVersions(key));
  }
  const reviews = sound(reviewSchema, store.all('review'));
  return {
    format: FORMAT,
    version: VERSION,
    drafts,
    labs: sound(stepSchema, store.all('lab')),
    quizzes: sound(stepSchema, store.all('quiz')),
    read: sound(stepSchema, store.all('read')),
    place: placeSchema.safeParse(lastPlace(store)).data,
    reviews: Object.keys(reviews).length > 0 ? reviews : undefined,
    placement: savedPlacement(store),
    nuclei: sound(stateSchema, await shelf.all()),
  };
}

export function checkImportSize(bytes: number, file: string): void {
  if (bytes <= MAX_IMPORT_BYTES) return;
  throw new LimitProblem(
    `${file} is over the import size limit of ${formatSize(MAX_IMPORT_BYTES)}.`,
    'Choose a file made by Export.',
  );
}

/** Reads and checks the whole file. It changes nothing. */
export function readWork(bytes: Uint8Array, file: string): Work {
  checkImportSize(bytes.length, file);
  const data = parseAs('JSON', JSON.parse, decodeText(bytes, file), file);
  const { format, version } = (data ?? {}) as Record<string, unknown>;
  if (format !== FORMAT) {
    throw new Problem(
      `${file} is not an export from Nucleus Lab.`,
      'Choose a file made by Export.',
    );
  }
  if (typeof version === 'number' && version > VERSION) {
    throw new Problem(`${file} comes from a newer release.`, 'Reload this page and try again.');
  }
  return validate(workSchema, data, file);
}

function mergeDrafts(here: Draft | undefined, imported: Draft): Draft {
  if (!here) return imported;
  const [newer, older] = here.at >= imported.at ? [here, imported] : [imported, here];
  const version = { at: older.at, files: older.files, reason: 'import' } as const;
  return {
    ...newer,
    earlier: setAside(version, [...newer.earlier, ...older.earlier], newer.files),
  };
}

/** Adds `work` to what is here. Of two drafts the newer is shown and the older is kept. */
export async function mergeWork(work: Work, store: Store, shelf: StateShelf): Promise<void> {
  for (const [key, draft] of Object.entries(work.drafts)) {
    store.set(
      `draft:${key}`,
      mergeDrafts(draftSchema.safeParse(store.get(`draft:${key}`)).data, draft),
    );
  }
  for (const [field, kind] of Object.entries(STEP_KINDS)) {
    for (const [key, step] of Object.entries(work[field as keyof typeof STEP_KINDS])) {
      const here = stepSchema.safeParse(store.get(`${kind}:${key}`)).data;
      const options = [...new Set([...(here?.options ?? []), ...(step.options ?? [])])];
      store.set(`${kind}:${key}`, { ...step, ...here, ...(options.length > 0 && { options }) });
    }
  }
  if (work.place && work.place.at > (lastPlace(store)?.at ?? 0)) store.set(LAST_PLACE, work.place);
  for (const [key, { answers }] of Object.entries(work.reviews ?? {})) {
    store.set(`review:${key}`, joinAnswers(answers, reviewAnswers(store, key)));
  }
  if (work.placement && work.placement.at > (savedPlacement(store)?.at ?? 0)) {
    store.set(PLACEMENT, work.placement);
  }
  for (const [key, state] of Object.entries(work.nuclei)) {
    if (state.at > ((await shelf.get(key))?.at ?? 0)) await shelf.set(key, state);
  }
}
