// The sitting that is open in this tab. The screen moves on only once a step has been stored.
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Sitting, folded, isFinished, saveResponses } from './sitting';
import type { Store } from './store';
import { type Draft, type TabState, recall, remember } from './tab';

export interface OpenSitting {
  isLoading: boolean;
  sitting?: Sitting;
  /** What was being typed before a reload. */
  draft?: Draft;
  /** Whether the last step found that another tab had gone further. */
  wasOvertaken?: boolean;
  advance: (next: Sitting) => void;
  keepDraft: (draft: Draft) => void;
  save: () => void;
  signOut: () => void;
}

type State = Pick<OpenSitting, 'isLoading' | 'sitting' | 'draft' | 'wasOvertaken'>;

/** `expected` is the participant that the address names. */
export function useSitting(
  id: string,
  store: Store,
  isLasting: boolean,
  expected?: string,
): OpenSitting {
  const [state, setState] = useState<State>({ isLoading: true });
  const isStoring = useRef(false);
  /** How many answers each sitting had when its file was last saved. */
  const saved = useRef(new Map<string, number>()).current;
  const note = (tab?: TabState): void => (isLasting ? remember(id, tab) : undefined);

  async function resume(): Promise<void> {
    await store.open();
    const tab = isLasting ? recall(id) : undefined;
    const isTheirs = tab && (!expected || folded(expected) === folded(tab.participant));
    const sitting = isTheirs ? await store.find(tab.participant) : undefined;
    if (!sitting) note();
    setState({ isLoading: false, sitting, draft: sitting && tab?.draft });
  }

  useEffect(() => {
    void resume();
    function warn(event: Event): void {
      if (store.atRisk().some((each) => each.answers.length > (saved.get(each.id) ?? 0)))
        event.preventDefault();
    }
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, []);

  function saveFile(sitting: Sitting): void {
    saveResponses(sitting);
    saved.set(sitting.id, sitting.answers.length);
  }

  async function keep(next: Sitting, wantsFile: (kept: Sitting) => boolean): Promise<void> {
    // A second press while the first is being stored is the same answer.
    if (isStoring.current) return;
    isStoring.current = true;
    const sitting = await store.keep(next);
    isStoring.current = false;
    note({ participant: sitting.participant });
    const wasOvertaken = sitting.answers.at(-1) !== next.answers.at(-1);
    setState({ isLoading: false, sitting, wasOvertaken });
    if (wantsFile(sitting)) saveFile(sitting);
  }

  const { sitting } = state;
  return {
    ...state,
    advance: (next) => void keep(next, (kept) => isLasting && isFinished(kept)),
    keepDraft: (draft) => sitting && note({ participant: sitting.participant, draft }),
    save: () => sitting && void keep(sitting, () => true),
    signOut() {
      if (isStoring.current) return;
      note();
      setState({ isLoading: false });
    },
  };
}
