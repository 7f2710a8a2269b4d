import { coherenceCommand, inferCommand } from './judging-commands';
import { sweepCommand } from './sweep/command';
import { topicsCommand } from './topics-command';
import { transitionsCommand } from './transitions-command';

export const commands = [
  topicsCommand,
  coherenceCommand,
  sweepCommand,
  inferCommand,
  transitionsCommand,
];
