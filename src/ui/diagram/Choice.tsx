import { useId, type ReactElement, type ReactNode } from 'react';

interface ChoiceProps<Value> {
  label: string;
  options: { value: Value; content: ReactNode; disabled?: boolean }[];
  value: Value;
  onChange(value: Value): void;
}

/** Radio buttons drawn as one segmented control. */
export function Choice<Value extends string | number>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const name = useId();
  return (
    <div className="diagram-choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} data-value={option.value}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          {option.content}
        </label>
      ))}
    </div>
  );
}
