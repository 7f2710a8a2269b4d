import { jobsIn } from '../core/jobs';
import type * as jobs from './jobs';

export const shardJob = jobsIn<typeof jobs>('shards/jobs');
