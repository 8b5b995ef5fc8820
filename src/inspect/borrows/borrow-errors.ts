import type { Diagnostic } from '../../toolchain/types.ts';

const CODES = /^E0(31[01]|309|373|38[1-4]|499|50\d|51[05]|52[14]|59[4-7]|62[16]|700|71[236])$/;
const WITHOUT_CODE =
  /may not live long enough|^captured variable cannot escape|^cannot move out of/;

/** Whether it is the borrow checker that refuses the program. */
export const isBorrowError = ({
  level,
  code,
  message,
}: Pick<Diagnostic, 'level' | 'code' | 'message'>): boolean =>
  level === 'error' && (code ? CODES.test(code) : WITHOUT_CODE.test(message));

/** The same of messages as rustc prints them. */
export const borrowErrorsIn = (rendered: string): boolean =>
  [...rendered.matchAll(/^error(?:\[(\w+)\])?: (.*)/gm)].some(([, code, message = '']) =>
    isBorrowError({ level: 'error', code, message }),
  );
