import type { JSX } from 'preact';
import { tokenOptions } from '../corpus/tokenizers/options';
import { OptionFields, type OptionValues } from '../ui/option-field';

interface TokenFieldsProps {
  values: OptionValues;
  onChange: (change: OptionValues) => void;
}

/** The import screen's choices about tokens. */
export function TokenFields({ values, onChange }: TokenFieldsProps): JSX.Element {
  return (
    <OptionFields
      schema={tokenOptions}
      show={({ form }) => form !== 'none'}
      values={values}
      onChange={(name, value) => onChange({ [name]: value })}
    />
  );
}
