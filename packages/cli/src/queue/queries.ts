// Every query about comparisons and their jobs. A job's row goes only after its result is stored.
import type { Experiment, Job, JobResult } from "optilearn";
import type { Queue } from "./queue.js";
import type { Needs, QueuedComparison } from "./queued-comparison.js";

/** A job that has outlived this many workers is taken to be what killed them. */
export const mostAttempts = 10;
/** Every job carries it, so that a worker can take no more by forbidding it. */
export const jobFlag = "play";

const deleteIdleJobs = `
  select count(*) from optilearn_queue.complete_jobs(array(
    select id from optilearn_queue.jobs where task_identifier = $1 and locked_by is null))`;

/** Frees the jobs of every worker that no longer holds the lock named after it. */
export async function freeOrphans(queue: Queue): Promise<void> {
  await queue.query(`
    select optilearn_queue.force_unlock_workers(array(
      select locked_by
      from (select distinct locked_by from optilearn_queue.jobs where locked_by is not null) workers
      where pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))))`);
}

/** Queues afresh the jobs that are neither done nor being played, and counts those that are done. */
export async function enqueue(
  queue: Queue,
  comparison: QueuedComparison,
  jobs: readonly Job[],
): Promise<number> {
  const { id, needs, experiment } = comparison;
  await queue.share(id);
  // Other processes wait on this name too, so it must not change.
  await queue.lock(`${id}:posting`);
  await queue.query(
    "insert into optilearn_queue.comparisons values ($1, $2, $3) on conflict do nothing",
    id,
    JSON.stringify(needs),
    JSON.stringify(experiment),
  );
  await queue.query("delete from optilearn_queue.refusals where comparison = $1", id);
  await freeOrphans(queue);
  await queue.query(deleteIdleJobs, id);
  const [counts] = await queue.query<{ done: number }>(
    `select
       (select count(*)::int from optilearn_queue.results where comparison = $1) as done,
       count(optilearn_queue.add_job(
         $1, job, max_attempts => $3, job_key => job_key, flags => $4,
         run_at => now() - interval '1 second' + place * interval '1 microsecond'))
     from json_array_elements($2) with ordinality as given (job, place),
       concat($1::text, ':', job ->> 'number') as job_key
     where not exists (select from optilearn_queue.jobs where key = job_key)
       and not exists (
         select from optilearn_queue.results
         where comparison = $1 and number = (job ->> 'number')::int)`,
    id,
    JSON.stringify(jobs),
    mostAttempts,
    [jobFlag],
  );
  await queue.unlock(`${id}:posting`);
  return counts!.done;
}

/**
 * Deletes the tasks, and any idle jobs, of comparisons that are gone. graphile-worker's own cleanup
 * would also take the task of one that is being queued, whose coordinator holds its lock.
 */
export async function deleteUnusedTasks(queue: Queue): Promise<void> {
  await queue.query(`
    with unused as materialized (
      select id, identifier from optilearn_queue._private_tasks task
      where identifier not in (select id from optilearn_queue.comparisons)
        and not exists (
          select from optilearn_queue._private_jobs where task_id = task.id and locked_by is not null)
    ), deleted as (
      delete from optilearn_queue._private_tasks where id in (
        select id from unused where pg_try_advisory_xact_lock(hashtextextended(identifier, 0)))
      returning id
    )
    delete from optilearn_queue._private_jobs where task_id in (select id from deleted)`);
}

/** Removes a finished comparison, unless another coordinator is still collecting it. */
export async function removeComparison(queue: Queue, id: string): Promise<void> {
  await queue.unshare(id);
  await queue.query(deleteIdleJobs, id);
  await queue.query(
    `delete from optilearn_queue.comparisons
     where id = $1 and pg_try_advisory_xact_lock(hashtextextended($1, 0))`,
    id,
  );
  await deleteUnusedTasks(queue);
}

export interface Status {
  readonly id: string;
  readonly needs: Needs;
  /** Counts of jobs: those to be had now, being played, and given up on. */
  readonly ready: number;
  readonly playing: number;
  readonly exhausted: number;
  readonly total: number;
}

/** The comparisons that have jobs, oldest first. */
export async function statuses(queue: Queue): Promise<Status[]> {
  const rows = await queue.query<Omit<Status, "needs"> & { needs: string }>(`
    select c.id, c.needs, count(*)::int as total, count(locked_by)::int as playing,
      count(*) filter (where locked_by is null and attempts >= max_attempts)::int as exhausted,
      count(*) filter (
        where locked_by is null and attempts < max_attempts and run_at <= now())::int as ready
    from optilearn_queue.comparisons c join optilearn_queue.jobs on task_identifier = c.id
    group by c.id order by c.posted_at`);
  return rows.map((row) => ({ ...row, needs: JSON.parse(row.needs) as Needs }));
}

export async function experimentOf(queue: Queue, id: string): Promise<Experiment | undefined> {
  const [row] = await queue.query<{ experiment: string }>(
    "select experiment from optilearn_queue.comparisons where id = $1",
    id,
  );
  return row && (JSON.parse(row.experiment) as Experiment);
}

export async function saveResult(queue: Queue, id: string, result: JobResult): Promise<void> {
  await queue.query(
    `insert into optilearn_queue.results
     select id, $2, $3 from optilearn_queue.comparisons where id = $1 for key share
     on conflict do nothing`,
    id,
    result.number,
    JSON.stringify(result),
  );
}

/** Some of the stored results among the jobs with these numbers. */
export async function resultsOf(queue: Queue, id: string, numbers: number[]): Promise<JobResult[]> {
  const rows = await queue.query<{ result: string }>(
    `select result from optilearn_queue.results
     where comparison = $1 and number = any($2) order by number limit 64`,
    id,
    numbers,
  );
  return rows.map(({ result }) => JSON.parse(result) as JobResult);
}

/** Leaves word for the coordinator, unless it is there already. */
export async function saveRefusal(queue: Queue, id: string, message: string): Promise<void> {
  await queue.query(
    `insert into optilearn_queue.refusals (comparison, message)
     select id, $2 from optilearn_queue.comparisons where id = $1
       and not exists (select from optilearn_queue.refusals where comparison = $1 and message = $2)`,
    id,
    JSON.stringify(message),
  );
}

export async function refusalsOf(queue: Queue, id: string): Promise<string[]> {
  const rows = await queue.query<{ message: string }>(
    "select message from optilearn_queue.refusals where comparison = $1 order by id",
    id,
  );
  return rows.map(({ message }) => JSON.parse(message) as string);
}
