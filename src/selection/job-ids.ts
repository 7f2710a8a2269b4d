import { jobsIn } from '../core/jobs';
import type * as jobs from './jobs';

export const selectionJob = jobsIn<typeof jobs>('selection/jobs');
