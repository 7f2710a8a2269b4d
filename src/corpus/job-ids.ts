import { jobsIn } from '../core/jobs';
import type * as jobs from './jobs';

export const corpusJob = jobsIn<typeof jobs>('corpus/jobs');
