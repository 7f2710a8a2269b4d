// What people call their columns. Earlier patterns are the better evidence.

export type Role = 'text' | 'time' | 'id' | 'label';

const NAMES: Record<Role, RegExp[]> = {
  text: [
    /^full_?text$/,
    /^(text|texte|texto|testo|tekst|текст|文本|本文)$/,
    /^(tweet|body|content|contents|raw_content|message|selftext|contenu|inhalt|contenido|内容)$/,
    /_(text|body|content)$/,
    /^(comment|review|post|sentence|utterance|abstract|article|document|transcript|speech|tokens|description|snippet|caption|response|question|answer|feedback|headline|lyrics)$/,
  ],
  time: [
    /^(created_?at|created_utc|created|date_?time|timestamp|timestamp_ms|published|published_at)$/,
    /^(date|time|datum|fecha|data|дата|日期)$/,
    /(^|_)(created|date|datetime|time|timestamp|published|posted|pubdate|epoch|ts|utc|when)($|_)|_at$/,
    /(^|_)(year|jahr|année|annee|año|anno|month|day)$/,
  ],
  id: [
    /^id_str$/,
    /^id$/,
    /^(tweet|status|post|doc|document|message|comment|review|article|text)_?id$/,
    /^(docno|uuid|guid|uri|identifier)$/,
  ],
  label: [
    /^labels?$/,
    /^(class|category|sentiment|topic|genre|catégorie|kategorie|categoría)$/,
    /_(label|class|category|sentiment)$/,
    /^(target|tag|group|section|party|newsgroup|subreddit)$/,
  ],
};

/** Names that give a column no role, but still mark a row as the header. */
const OTHER_NAMES =
  /^(name|title|author|user|username|speaker|source|file|filename|url|summary|rating|score)$/;
/** `user.id` and `user_created_at` are about something other than the document. */
const OTHER_THINGS = /^(user|author|account|owner|place)$/i;
const ABOUT_OTHERS = /^(user|author|account|owner)_(created|joined|since)/;

/** `Created At`, `createdAt` and `CREATED-AT` are all `created_at`. */
export function plainName(name: string): string {
  return name
    .normalize()
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');
}

/** How well a name suits a role: 0 is best, and infinity not at all. */
export function rankOf(name: string, role: Role): number {
  if (name.length > 80) return Infinity;
  const path = name.split('.');
  if (ABOUT_OTHERS.test(plainName(name))) return Infinity;
  if (path.length > 1 && OTHER_THINGS.test(path.at(-2) ?? '')) return Infinity;
  const rank = Math.min(
    ...[name, path.at(-1) ?? ''].map((part) => {
      const plain = plainName(part);
      const index = NAMES[role].findIndex((pattern) => pattern.test(plain));
      return index < 0 ? Infinity : index;
    }),
  );
  return rank + (path.length - 1) * 1.5;
}

/** Whether a cell is a usual name for a column, and not a phrase that has such a word in it. */
export function isUsualName(cell: string, role?: Role): boolean {
  const roles = role ? [role] : (Object.keys(NAMES) as Role[]);
  return (
    /^[^\s,;|]+( [^\s,;|]+)?$/.test(cell.trim()) &&
    roles.some((each) => rankOf(cell, each) < Infinity)
  );
}

/** Whether a cell is a usual name for a column, with a role or without. */
export function isHeading(cell: string): boolean {
  return isUsualName(cell) || OTHER_NAMES.test(cell.trim().toLowerCase());
}
