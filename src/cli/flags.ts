// An options schema as command-line flags.
import { type Command as Program, InvalidArgumentError, Option as Flag } from 'commander';
import { type Option, type Schema, flagOf, isNumeric, unmetRule } from '../core/options';

/** Longer lists would leave the help no room beside them, and so go into its text. */
const LONGEST_LIST = 16;

const listOf = (option: Option): string =>
  option.kind === 'choice' ? Object.keys(option.choices).join('|') : '';

function placeholderOf(option: Option): string {
  if (option.kind === 'boolean') return '';
  if (option.kind === 'choice')
    return ` <${listOf(option).length > LONGEST_LIST ? 'name' : listOf(option)}>`;
  return isNumeric(option) ? ' <n>' : ` <${option.label.toLowerCase().split(' ').at(-1)}>`;
}

function parse(option: Option, text: string): unknown {
  if (option.kind === 'choice' && option.aliases && Object.hasOwn(option.aliases, text))
    return option.aliases[text];
  const value = isNumeric(option) && text.trim() !== '' ? Number(text) : text;
  const rule = unmetRule(option, value);
  if (rule) throw new InvalidArgumentError(`It must be ${rule}.`);
  return value;
}

/** Adds the flags, and returns a function that gives the values of those the user set. */
export function addFlags(
  program: Program,
  schema: Schema,
  aliases: Readonly<Record<string, string>> = {},
): () => Record<string, unknown> {
  // A flag whose spelling the command has taken for another could never be given.
  const reachable = Object.entries(schema).filter(
    ([name, option]) => !Object.hasOwn(aliases, `--${flagOf(name, option)}`),
  );
  const attributes = reachable.map(([name, option]) => {
    const spelling = `--${option.default === true ? 'no-' : ''}${flagOf(name, option)}`;
    const others = Object.keys(aliases).filter((alias) => aliases[alias] === spelling);
    const help = [
      option.help,
      listOf(option).length > LONGEST_LIST && `One of ${listOf(option).replaceAll('|', ', ')}.`,
      option.kind !== 'boolean' && option.default !== undefined && `Default: ${option.default}.`,
      others.length > 0 && `Also ${others.join(', ')}.`,
    ];
    const flag = new Flag(spelling + placeholderOf(option), help.filter(Boolean).join(' '));
    if (option.kind !== 'boolean') flag.argParser((text) => parse(option, text));
    program.addOption(flag);
    // wcluster's way to turn a switch off.
    if (option.default === false)
      program.addOption(new Flag(`--no${flagOf(name, option)}`).hideHelp());
    return [name, flag.attributeName()] as const;
  });

  return () => {
    const given = attributes.filter(
      ([, attribute]) => program.getOptionValueSource(attribute) === 'cli',
    );
    return Object.fromEntries(
      given.map(([name, attribute]) => [name, program.getOptionValue(attribute)]),
    );
  };
}

/** Rewrites other spellings, some of which, such as `-in`, the parser would not accept. */
export function withoutAliases(
  words: readonly string[],
  aliases: Readonly<Record<string, string>> = {},
): string[] {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  return words.map((word, index) => {
    const [, flag, value] = /^(-[-\w]*?[a-z])(?:=|(?=\d))(.*)$/is.exec(word) ?? [word, word];
    if (index >= end || !Object.hasOwn(aliases, flag)) return word;
    return value === undefined ? aliases[flag] : `${aliases[flag]}=${value}`;
  });
}
