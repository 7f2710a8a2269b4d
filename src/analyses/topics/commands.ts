import { topicsCommand } from './topics-command';
import { transitionsCommand } from './transitions-command';

export const commands = [topicsCommand, transitionsCommand];
