import { decodeState, type Features, field, type Json, OptilearnError } from "@optilearn/core";
import { extentCodec } from "../features/feature-extent.js";
import { FeatureLayout } from "../features/feature-layout.js";
import { Evidence } from "./evidence.js";
import type { Knowledge, Supposition } from "./inference.js";

const PATH = "snapshot.state";

export function saveKnowledge({ extents, evidence, suppositions }: Knowledge): Json {
  const named = ({ context, ...rest }: Supposition): Json =>
    context ? { ...rest, context: evidence.contextLayout!.features(context) } : rest;
  return {
    extents: extents.map(({ levels, range }) =>
      range ? { levels, range: { ...range } } : { levels },
    ),
    sites: evidence.sites.map(named),
    checkpoint: evidence.checkpoint.map(named),
    schedule: { ...evidence.schedule },
    ...(suppositions && { suppositions: suppositions.map(named) }),
  };
}

export function loadKnowledge(state: unknown, layout: FeatureLayout, size: number): Knowledge {
  const place = {
    index: field.integer({ min: 0, below: size }),
    context: field.dictionary(field.either(field.finite(), field.string())).optional(),
    count: field.finite({ min: 1 }),
  };
  const site = field.record({ ...place, mean: field.finite(), scatter: field.finite({ min: 0 }) });
  const codec = field.record({
    extents: field.list(extentCodec, { length: layout.names.length }),
    sites: field.list(site),
    checkpoint: field.list(site),
    schedule: field.record({
      updates: field.integer({ min: 0 }),
      nextRefit: field.integer({ min: 0 }),
      lowest: field.finite(),
      highest: field.finite(),
    }),
    suppositions: field
      .list(field.record({ ...place, mean: field.finite().optional() }))
      .optional(),
  });
  const saved = decodeState(codec, state);
  saved.extents.forEach(({ range }, column) => {
    const least = range?.leastPositive ?? range?.low ?? 0;
    const isSound =
      !range || (range.low <= least && least <= range.high && (least > 0 || !range.isLogarithmic));
    if (!isSound || !range !== layout.isCategory[column]) {
      refuse(`extents[${column}] does not fit the feature ${JSON.stringify(layout.names[column])}`);
    }
  });

  const evidence = new Evidence();
  const example = saved.checkpoint.find(({ context }) => context)?.context;
  evidence.contextLayout = example && new FeatureLayout(example, "context");
  const placed = <Entry extends { context: Features | undefined }>(
    entry: Entry,
  ): Omit<Entry, "context"> & Pick<Supposition, "context"> => {
    try {
      return { ...entry, context: evidence.contextRow(entry.context) };
    } catch {
      return refuse("sites have contexts of different shapes");
    }
  };
  evidence.sites = saved.sites.map(placed);
  evidence.checkpoint = saved.checkpoint.map(placed);
  evidence.schedule = saved.schedule;
  if (evidence.checkpoint.length > evidence.sites.length) refuse("checkpoint is longer than sites");
  return { extents: saved.extents, evidence, suppositions: saved.suppositions?.map(placed) };
}

function refuse(problem: string): never {
  throw new OptilearnError("invalid-snapshot", `${PATH}.${problem}.`);
}
