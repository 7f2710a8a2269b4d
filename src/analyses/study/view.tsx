import type { JSX } from 'preact';
import { ratingStudy } from '.';

export default function View(): JSX.Element {
  return <p class="empty">{ratingStudy.shows}</p>;
}
