import { discriminateCommand } from './discriminate/command';
import { sensesCommand } from './senses-command';

export const commands = [sensesCommand, discriminateCommand];
