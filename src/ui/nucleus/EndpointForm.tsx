import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { encodeArguments } from '../../nucleus/abi/encode.ts';
import { signatureText } from '../../nucleus/abi/type-names.ts';
import { BYTES, type AbiFunction, type Json } from '../../nucleus/abi/abi-types.ts';
import { ValueError } from '../../nucleus/abi/value-error.ts';
import { HEX_RULE, fromHex, isHex } from '../../nucleus/bytes.ts';
import type { Endpoint } from '../../nucleus/host/deployment.ts';
import type { CallInput } from '../../nucleus/host/runtime.ts';
import type { CallEvent } from '../../nucleus/host/timeline.ts';
import { blankValue } from './blank-value.ts';
import { Outcome } from './Outcome.tsx';
import { ScaleBytes } from './ScaleBytes.tsx';
import type { Session } from './session.ts';
import { ValueField } from './ValueField.tsx';

interface Props {
  session: Session;
  endpoint: Endpoint;
  open: boolean;
}

/** Throws a `ValueError` that points at the wrong field. */
function inputOf(
  signature: AbiFunction | undefined,
  args: Json[] | undefined,
  payload: string,
): CallInput {
  if (signature && args) {
    encodeArguments(signature, args);
    return args;
  }
  if (!isHex(payload)) throw new ValueError([], HEX_RULE);
  return fromHex(payload);
}

function Form({
  session,
  endpoint: { method, name, signature },
}: Omit<Props, 'open'>): JSX.Element {
  const [args, setArgs] = useState(() => {
    const blanks = signature?.params.map(({ type }) => blankValue(type));
    return blanks?.includes(undefined) ? undefined : (blanks as Json[] | undefined);
  });
  const [raw, setRaw] = useState(args === undefined);
  const [payload, setPayload] = useState('0x');
  const [error, setError] = useState<ValueError>();
  const [call, setCall] = useState<CallEvent>();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(
    () => form.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(),
    [error],
  );

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    try {
      const input = inputOf(signature, raw ? undefined : args, payload);
      setError(undefined);
      setCall(await session.act((host, options) => host.call(method, name, input, options)));
    } catch (thrown) {
      if (!(thrown instanceof ValueError)) throw thrown;
      setError(thrown);
    }
  }

  // A result from before a reset or a new deploy would describe a nucleus that is gone.
  const current = call && call.id >= (session.live.events[0]?.id ?? 0) ? call : undefined;
  return (
    <form ref={form} aria-label={`${method} ${name}`} onSubmit={submit}>
      {raw ? (
        <ValueField
          label="payload"
          type={{ ...BYTES, name: 'SCALE, as hex' }}
          value={payload}
          path={[]}
          error={error}
          onChange={(value) => setPayload(String(value).trim())}
        />
      ) : (
        signature?.params.map((param, at) => (
          <ValueField
            label={param.name}
            type={param.type}
            value={args?.[at] ?? null}
            path={[at]}
            error={error}
            onChange={(value) => setArgs(args?.with(at, value))}
          />
        ))
      )}
      <div class="row">
        <button type="submit" class="call">
          Call {name}
        </button>
        {args && args.length > 0 && (
          <button type="button" class="quiet" aria-pressed={raw} onClick={() => setRaw(!raw)}>
            Raw bytes
          </button>
        )}
      </div>
      <div role="status">{current && <Outcome call={current} session={session} />}</div>
      {current && <ScaleBytes call={current} />}
    </form>
  );
}

export function EndpointForm({ open, ...props }: Props): JSX.Element {
  const { method, name, signature } = props.endpoint;
  const title = signature ? signatureText(signature) : name;
  const [shown, setShown] = useState(open);
  // What was typed outlives a new deploy, unless the parameters have changed.
  const shape = JSON.stringify([title, signature?.params.map(({ type }) => blankValue(type))]);
  return (
    <details
      class="endpoint"
      open={shown}
      onToggle={({ currentTarget }) => setShown(currentTarget.open)}
    >
      <summary>
        <span class={`badge ${method === 'get' ? 'nucleus' : 'medium'}`}>{method}</span>{' '}
        <code>{title}</code>
      </summary>
      <Form key={shape} {...props} />
    </details>
  );
}
