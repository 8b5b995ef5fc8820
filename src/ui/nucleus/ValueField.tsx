// A form field for a value of any ABI type. `path` follows the encoder's, so that its complaint
// can be shown at the field that caused it.
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { typeName } from '../../nucleus/abi/type-names.ts';
import {
  isObject,
  needsSome,
  tupleOf,
  type AbiType,
  type Json,
  type JsonObject,
} from '../../nucleus/abi/abi-types.ts';
import type { Path, ValueError } from '../../nucleus/abi/value-error.ts';
import { blankSome, blankValue } from './blank-value.ts';

interface Props {
  label: string;
  type: AbiType;
  value: Json;
  path: Path;
  error?: ValueError;
  onChange(value: Json): void;
}

type PropsOf<Kind> = Omit<Props, 'type'> & { type: Extract<AbiType, { kind: Kind }> };

const complaintAt = ({ error, path }: Props): string | undefined =>
  error && JSON.stringify(error.path) === JSON.stringify(path) ? error.reason : undefined;

function Name({ label, type }: Props): JSX.Element {
  return (
    <span class="field-name">
      {label} <small>{typeName(type)}</small>
    </span>
  );
}

function Leaf(props: Props): JSX.Element {
  const { type, value, onChange } = props;
  const complaint = complaintAt(props);
  const id = useId();
  return (
    <div class="field">
      <label>
        <Name {...props} />
        {type.kind === 'bool' ? (
          <input
            type="checkbox"
            checked={value === true}
            onChange={({ currentTarget }) => onChange(currentTarget.checked)}
          />
        ) : (
          <input
            value={String(value)}
            inputMode={type.kind === 'integer' && !type.signed ? 'numeric' : undefined}
            placeholder={type.kind === 'bytes' ? 'text, or 0x and hex' : undefined}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-invalid={complaint !== undefined}
            aria-describedby={complaint && id}
            onInput={({ currentTarget }) =>
              onChange(type.kind === 'integer' ? currentTarget.value.trim() : currentTarget.value)
            }
          />
        )}
      </label>
      {complaint && (
        <p id={id} class="field-error" role="alert">
          {complaint}
        </p>
      )}
    </div>
  );
}

function Group(props: Props & { children: ComponentChildren }): JSX.Element {
  const complaint = complaintAt(props);
  return (
    <fieldset class="field-group">
      <legend>
        <Name {...props} />
      </legend>
      {props.children}
      {complaint && props.type.kind !== 'option' && (
        <p class="field-error" role="alert">
          {complaint}
        </p>
      )}
    </fieldset>
  );
}

/** The field for one part of a list or an object. */
function part(
  parent: Props,
  key: string | number,
  type: AbiType,
  label = String(key),
): JSX.Element {
  const { value, path, error, onChange } = parent;
  const whole = value as Json[] & JsonObject;
  const set = (next: Json): void =>
    onChange(
      typeof key === 'number' ? whole.with(key, next) : { ...(value as JsonObject), [key]: next },
    );
  return (
    <ValueField
      label={label}
      type={type}
      value={whole[key] ?? null}
      path={[...path, key]}
      error={error}
      onChange={set}
    />
  );
}

function ListField(props: PropsOf<'list' | 'map'>): JSX.Element {
  const { type, label, onChange } = props;
  const items = props.value as Json[];
  const item = type.kind === 'map' ? tupleOf(type.key, type.value) : type.item;
  const grows = type.kind === 'map' || type.length === undefined;
  const blank = blankValue(item);
  return (
    <Group {...props}>
      {items.map((_, at) => (
        <div class="field-item">
          {part(props, at, item, `[${at}]`)}
          {grows && (
            <button
              type="button"
              class="quiet"
              aria-label={`Remove item ${at} of ${label}`}
              onClick={() => onChange(items.toSpliced(at, 1))}
            >
              ✕
            </button>
          )}
        </div>
      ))}
      {grows && blank !== undefined && (
        <button type="button" class="link" onClick={() => onChange([...items, blank])}>
          Add to {label}
        </button>
      )}
    </Group>
  );
}

function Choice({
  label,
  names,
  chosen,
  onChoose,
}: {
  label: string;
  names: string[];
  chosen: string;
  onChoose(name: string): void;
}): JSX.Element {
  return (
    <select
      aria-label={`Variant of ${label}`}
      value={chosen}
      onChange={({ currentTarget }) => onChoose(currentTarget.value)}
    >
      {names.map((name) => (
        <option>{name}</option>
      ))}
    </select>
  );
}

function OptionField(props: PropsOf<'option'>): JSX.Element {
  const { type, value, label, onChange } = props;
  return (
    <Group {...props}>
      <Choice
        label={label}
        names={['None', 'Some']}
        chosen={value === null ? 'None' : 'Some'}
        onChoose={(name) => onChange(name === 'None' ? null : blankSome(type))}
      />
      {value !== null &&
        (needsSome(type) ? (
          part(props, 'Some', type.some)
        ) : (
          <ValueField {...props} label="Some" type={type.some} />
        ))}
    </Group>
  );
}

function EnumField(props: PropsOf<'enum'>): JSX.Element {
  const { type, value, label, onChange } = props;
  const chosen = isObject(value) ? (Object.keys(value)[0] ?? '') : String(value);
  const payloadOf = (wanted: string): AbiType | undefined =>
    type.variants.find(({ name }) => name === wanted)?.payload;
  const choose = (name: string): void => {
    const next = payloadOf(name);
    onChange(next ? { [name]: blankValue(next) ?? null } : name);
  };
  const payload = payloadOf(chosen);
  return (
    <Group {...props}>
      <Choice
        label={label}
        names={type.variants.map(({ name }) => name)}
        chosen={chosen}
        onChoose={choose}
      />
      {payload && part(props, chosen, payload)}
    </Group>
  );
}

export function ValueField(props: Props): JSX.Element | null {
  const { type, value } = props;
  if (value === null && type.kind !== 'option') return null;
  switch (type.kind) {
    case 'wrapper':
      return (
        <ValueField {...props} type={{ ...type.inner, name: type.name, params: type.params }} />
      );
    case 'struct':
      return (
        <Group {...props}>{type.fields.map((field) => part(props, field.name, field.type))}</Group>
      );
    case 'tuple':
      return (
        <Group {...props}>{type.items.map((item, at) => part(props, at, item, `.${at}`))}</Group>
      );
    case 'list':
    case 'map':
      return <ListField {...props} type={type} />;
    case 'option':
      return <OptionField {...props} type={type} />;
    case 'enum':
      return <EnumField {...props} type={type} />;
    default:
      return <Leaf {...props} />;
  }
}
