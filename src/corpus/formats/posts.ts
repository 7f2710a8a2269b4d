// Posts as the platforms export them, brought to one shape: id, created_at, user, kind and text.
import { Parser } from 'htmlparser2';
import { decodeEntities } from '../records/entities';

export type JsonObject = Record<string, unknown>;

/** The tweets and users that a page of API v2 refers to by id. */
export interface Includes {
  tweets: Map<unknown, JsonObject>;
  users: Map<unknown, JsonObject>;
}

/** A record that a platform mixes in with posts, but that has no words of its own. */
export type NonPost = 'boost' | 'notice';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const objectIn = (value: unknown): JsonObject => (isObject(value) ? value : {});
const stringIn = (value: unknown): string => (typeof value === 'string' ? value : '');
export const objectsIn = (value: unknown): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];

export function includesOf(page: unknown): Includes | undefined {
  if (!isObject(page) || !isObject(page.includes)) return;
  const byId = (list: unknown): Map<unknown, JsonObject> =>
    new Map(objectsIn(list).map((item) => [item.id, item]));
  return { tweets: byId(page.includes.tweets), users: byId(page.includes.users) };
}

/** Adds the record's plain values, among them any that its collector put there. */
function withPlainValues(post: JsonObject, record: JsonObject): JsonObject {
  for (const key in record) {
    const value = record[key];
    if (
      typeof value === 'object' ||
      key in post ||
      key === 'full_text' ||
      (key.endsWith('_str') && key.slice(0, -4) in post)
    )
      continue;
    // The twin that ends in `_str` is exact, and the number may not be.
    if (typeof value === 'number' && `${key}_str` in record) continue;
    post[key] = value;
  }
  return post;
}

/** A retweet's own text is cut short, but the tweet that it repeats is whole. */
function fullest(own: string, original: string, author: unknown): string {
  const prefix =
    /^RT @\w+: /.exec(own)?.[0] ?? (typeof author === 'string' ? `RT @${author}: ` : '');
  const isFuller = original && (own.endsWith('…') || prefix.length + original.length >= own.length);
  return decodeEntities(isFuller ? prefix + original : own);
}

function kindOf(isRepost: unknown, isReply: unknown): string {
  return isRepost ? 'repost' : isReply ? 'reply' : 'post';
}

function fromTwitter1(tweet: JsonObject): JsonObject {
  const textOf = (each: JsonObject): string =>
    stringIn(objectIn(each.extended_tweet).full_text ?? each.full_text ?? each.text);
  const original = objectIn(tweet.retweeted_status);
  const text = fullest(textOf(tweet), textOf(original), objectIn(original.user).screen_name);
  const post = {
    id: tweet.id_str ?? tweet.id,
    text,
    user: objectIn(tweet.user).screen_name ?? (stringIn(tweet.user) || undefined),
    kind: kindOf(text.startsWith('RT @'), tweet.in_reply_to_status_id_str),
    source: stringIn(tweet.source).replace(/<[^<>]*>/g, '') || undefined,
  };
  return withPlainValues(post, tweet);
}

function fromTwitter2(tweet: JsonObject, includes?: Includes): JsonObject {
  const textOf = (each: JsonObject): string =>
    stringIn(objectIn(each.note_tweet).text ?? each.text);
  const userOf = (each: JsonObject): unknown =>
    objectIn(each.author ?? includes?.users.get(each.author_id)).username;
  const references = objectsIn(tweet.referenced_tweets);
  const retweeted = references.find(({ type }) => type === 'retweeted');
  const original = includes?.tweets.get(retweeted?.id) ?? retweeted ?? {};
  const post = {
    id: tweet.id,
    text: fullest(textOf(tweet), textOf(original), userOf(original)),
    user: userOf(tweet),
    kind: kindOf(
      retweeted,
      references.some(({ type }) => type === 'replied_to'),
    ),
  };
  return withPlainValues(withPlainValues(post, tweet), objectIn(tweet.public_metrics));
}

/** Spans divide links and hashtags, so only paragraphs and breaks may separate words. */
function textOfHtml(html: unknown): string {
  let text = '';
  new Parser({
    ontext: (part) => void (text += part),
    onclosetag(name) {
      if (name === 'br' || name === 'li') text += '\n';
      else if (/^(p|div|blockquote|pre|h\d)$/.test(name)) text += '\n\n';
    },
  }).end(stringIn(html));
  return text;
}

function fromActivity(activity: JsonObject): JsonObject | NonPost {
  const note = objectIn(activity.object);
  if (typeof note.content !== 'string') return activity.type === 'Announce' ? 'boost' : 'notice';
  return {
    id: note.id ?? activity.id,
    text: textOfHtml(note.content),
    created_at: activity.published ?? note.published,
    user: stringIn(note.attributedTo ?? activity.actor)
      .split('/')
      .at(-1),
    kind: kindOf(activity.type === 'Announce', note.inReplyTo),
    lang: Object.keys(objectIn(note.contentMap))[0],
    content_warning: note.summary,
    url: note.url,
  };
}

function fromMastodonApi(status: JsonObject): JsonObject {
  const { content, ...rest } = status;
  const post = {
    text: textOfHtml(objectIn(status.reblog).content ?? content),
    user: objectIn(status.account).acct,
    kind: kindOf(status.reblog, status.in_reply_to_id),
  };
  return withPlainValues(post, rest);
}

/** The record may stand alone, or within a repository listing, a feed or a Jetstream event. */
function fromBluesky(item: JsonObject): JsonObject | NonPost | undefined {
  const view = isObject(item.post) ? item.post : item;
  const commit = isObject(view.commit) ? view.commit : undefined;
  const record = commit?.record ?? view.record ?? view.value ?? view;
  const type = isObject(record) ? stringIn(record.$type) : '';
  if (!isObject(record) || type !== 'app.bsky.feed.post') {
    return type.startsWith('app.bsky.') || (view.did && view.time_us) ? 'notice' : undefined;
  }
  const uri = commit
    ? `at://${stringIn(view.did)}/${type}/${stringIn(commit.rkey)}`
    : stringIn(view.uri);
  return {
    id: uri || undefined,
    text: stringIn(record.text),
    created_at: record.createdAt,
    user: objectIn(view.author).handle ?? uri.split('/')[2],
    kind: kindOf(item.reason, record.reply),
    lang: Array.isArray(record.langs) ? (record.langs[0] as unknown) : undefined,
    like_count: view.likeCount,
    repost_count: view.repostCount,
  };
}

/** Nothing, if the record is from no platform that is known here. */
export function asPost(record: JsonObject, includes?: Includes): JsonObject | NonPost | undefined {
  const tweet = isObject(record.tweet) ? record.tweet : record;
  if (typeof (tweet.full_text ?? tweet.text) === 'string') {
    if (tweet.id_str ?? tweet.retweeted_status ?? tweet.extended_tweet) return fromTwitter1(tweet);
    const isSecond =
      tweet.edit_history_tweet_ids ??
      tweet.referenced_tweets ??
      tweet.public_metrics ??
      tweet.note_tweet;
    if (isSecond ?? includes ?? (tweet.author_id && /^\d{17,}$/.test(stringIn(tweet.id))))
      return fromTwitter2(tweet, includes);
  }
  if (record.actor && record.object && typeof record.type === 'string') return fromActivity(record);
  if (typeof record.content === 'string' && objectIn(record.account).acct)
    return fromMastodonApi(record);
  if (isObject(record.delete ?? record.limit) && Object.keys(record).length === 1) return 'notice';
  return fromBluesky(record);
}
