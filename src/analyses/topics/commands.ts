import { coherenceCommand, inferCommand } from './judging-commands';
import { topicsCommand } from './topics-command';
import { transitionsCommand } from './transitions-command';

export const commands = [topicsCommand, coherenceCommand, inferCommand, transitionsCommand];
