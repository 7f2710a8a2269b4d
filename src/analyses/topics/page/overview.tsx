import type { JSX } from 'preact';
import { counted } from '../../../core/wording';
import type { ViewProps } from '../../view-contract';
import type { Topics, TopicsState } from '../result';

export function Overview({ result }: ViewProps<Topics, TopicsState>): JSX.Element {
  return <p class="empty">{counted(result.model.topics, 'topic')}</p>;
}
