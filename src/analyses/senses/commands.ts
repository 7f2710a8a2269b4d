import { discriminateCommand } from './discriminate/command';

export const commands = [discriminateCommand];
