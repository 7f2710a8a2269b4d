import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { unmetRule } from '../../../core/options';
import { thresholds } from '../thresholds';
import type { PartProps } from './model';

interface ThresholdProps extends Pick<PartProps, 'state' | 'onState'> {
  name: keyof typeof thresholds;
  /** Where it starts when it is switched on. */
  suggested: number;
  step: number;
  before: string;
  after?: string;
  /** How many it excludes. */
  count: number;
}

export function Threshold(props: ThresholdProps): JSX.Element {
  const { name, state, onState } = props;
  const option = thresholds[name];
  const isOn = state[name] !== undefined;
  const [text, setText] = useState(String(state[name] ?? props.suggested));
  const ruleFor = (typed: string): string | undefined => unmetRule(option, Number(typed || NaN));
  const rule = ruleFor(text);

  function switchTo(checked: boolean): void {
    const value = rule ? props.suggested : Number(text);
    setText(String(value));
    onState({ [name]: checked ? value : undefined });
  }
  function type(typed: string): void {
    setText(typed);
    if (!ruleFor(typed)) onState({ [name]: Number(typed) });
  }

  return (
    <div class="threshold" title={option.help}>
      <label>
        <input
          type="checkbox"
          checked={isOn}
          onChange={({ currentTarget }) => switchTo(currentTarget.checked)}
        />
        {props.before}
      </label>
      <input
        type="number"
        aria-label={option.label}
        aria-invalid={!!rule}
        min={option.min}
        max={option.max}
        step={props.step}
        value={text}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
      {props.after}
      <small>{rule ? `It must be ${rule}.` : isOn && `${props.count} excluded`}</small>
    </div>
  );
}
