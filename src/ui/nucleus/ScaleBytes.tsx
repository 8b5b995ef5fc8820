import type { JSX } from 'preact';
import { counted } from '../../common/text.ts';
import { byteRuns, type ByteRun } from '../../nucleus/abi/decode.ts';
import { typeName } from '../../nucleus/abi/type-names.ts';
import { argumentsType, type AbiType } from '../../nucleus/abi/abi-types.ts';
import { pathText } from '../../nucleus/abi/value-error.ts';
import type { CallDetail } from '../../nucleus/host/timeline.ts';
import { briefHex } from './format.ts';

const MOST_RUNS = 120;

interface Props {
  title: string;
  bytes: Uint8Array;
  type?: AbiType;
  /** For arguments, the names that stand for the first step of each path. */
  names?: string[];
}

function runsOf({ type, bytes }: Props): ByteRun[] | undefined {
  try {
    return type && byteRuns(type, bytes);
  } catch {
    return undefined;
  }
}

function labelOf({ path, role, meaning, type }: ByteRun, names?: string[]): string {
  const field = pathText(names ? [names[Number(path[0])] ?? '', ...path.slice(1)] : path);
  if (role === 'value') return field ? `${field}: ${typeName(type)}` : typeName(type);
  return role === 'length' ? `${field} length ${meaning}` : `${field} ${meaning}`;
}

const spaced = (bytes: Uint8Array): string =>
  briefHex(bytes)
    .slice(2)
    .replace(/^[\da-f]+/, (hex) => hex.replace(/..(?!$)/g, '$& '));

function Bytes(props: Props): JSX.Element {
  const { title, bytes, names } = props;
  const runs = runsOf(props);
  return (
    <div class="scale">
      <span class="scale-title">
        {title}, {counted(bytes.length, 'byte')}
      </span>
      {runs?.slice(0, MOST_RUNS).map((run) => (
        <span class={`scale-run ${run.role}`}>
          <code>{spaced(bytes.subarray(run.start, run.end))}</code>
          <small>{labelOf(run, names).trim()}</small>
        </span>
      ))}
      {runs && runs.length > MOST_RUNS && (
        <small>and {counted(runs.length - MOST_RUNS, 'more field')}</small>
      )}
      {!runs && bytes.length > 0 && (
        <span class="scale-run">
          <code>{spaced(bytes)}</code>
        </span>
      )}
    </div>
  );
}

/** A call's SCALE bytes, each run under the field that it belongs to. */
export function ScaleBytes({
  call: { signature, payload, bytes },
}: {
  call: CallDetail;
}): JSX.Element {
  return (
    <>
      <Bytes
        title="Sent"
        bytes={payload}
        type={signature && argumentsType(signature)}
        names={signature?.params.map(({ name }) => name)}
      />
      {bytes && <Bytes title="Returned" bytes={bytes} type={signature?.returns} />}
    </>
  );
}
