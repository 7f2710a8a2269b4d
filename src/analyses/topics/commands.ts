import { topicsCommand } from './topics-command';

export const commands = [topicsCommand];
