import type { JSX } from 'preact';
import { norms } from '.';

export default function View(): JSX.Element {
  return <p class="empty">{norms.shows}</p>;
}
