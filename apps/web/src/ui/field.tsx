import { type ComponentProps, type ReactNode, useId } from "react";
import { cx } from "./cx.ts";
import styles from "./field.module.css";

interface Labelling {
  label: ReactNode;
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: ReactNode;
}

interface ControlProps {
  id: string;
  className: string | undefined;
  "aria-describedby": string | undefined;
  "aria-invalid": true | undefined;
}

/** Ties a label, a hint and an error to whichever control `render` makes from the remaining props. */
function Field<Rest>(props: {
  of: Labelling & { className?: string } & Rest;
  render: (control: ControlProps & Rest) => ReactNode;
}): ReactNode {
  const { label, hideLabel, hint, error, className, ...rest } = props.of;
  const id = useId();
  return (
    <div className={cx(styles.field, className)}>
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : styles.label}>
        {label}
      </label>
      {hint && (
        <p id={`${id}-hint`} className={styles.hint}>
          {hint}
        </p>
      )}
      {props.render({
        id,
        className: styles.control,
        "aria-describedby": cx(!!hint && `${id}-hint`, !!error && `${id}-error`) || undefined,
        "aria-invalid": error ? true : undefined,
        ...(rest as Rest),
      })}
      {error && (
        <p id={`${id}-error`} className={styles.error} role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

export function TextField(props: Labelling & ComponentProps<"input">): ReactNode {
  return <Field<ComponentProps<"input">> of={props} render={(control) => <input {...control} />} />;
}

export function TextArea(props: Labelling & ComponentProps<"textarea">): ReactNode {
  return <Field<ComponentProps<"textarea">> of={props} render={(control) => <textarea {...control} />} />;
}

export function Select(props: Labelling & ComponentProps<"select">): ReactNode {
  return <Field<ComponentProps<"select">> of={props} render={(control) => <select {...control} />} />;
}

type ChoiceProps = Pick<Labelling, "label" | "hint"> & ComponentProps<"input">;

function Choice({ label, hint, className, ...input }: ChoiceProps): ReactNode {
  const id = useId();
  return (
    <label className={cx(styles.choice, className)}>
      <input aria-labelledby={`${id}-label`} aria-describedby={hint ? `${id}-hint` : undefined} {...input} />
      <span className={styles.choiceText}>
        <span id={`${id}-label`} className={styles.label}>
          {label}
        </span>
        {hint && (
          <span id={`${id}-hint`} className={styles.hint}>
            {hint}
          </span>
        )}
      </span>
    </label>
  );
}

export function Checkbox(props: ChoiceProps): ReactNode {
  return <Choice type="checkbox" {...props} />;
}

interface RadioGroupProps<Value extends string> {
  legend: ReactNode;
  options: readonly { value: Value; label: ReactNode; hint?: ReactNode; disabled?: boolean }[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** One choice among a few, each on a card of its own. */
export function RadioGroup<Value extends string>(props: RadioGroupProps<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className={styles.group}>
      <legend className={styles.label}>{props.legend}</legend>
      {props.options.map((option) => (
        <Choice
          key={option.value}
          type="radio"
          name={name}
          className={styles.card}
          checked={option.value === props.value}
          onChange={() => props.onChange(option.value)}
          {...option}
        />
      ))}
    </fieldset>
  );
}
