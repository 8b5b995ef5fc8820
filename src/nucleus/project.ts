export { projectZip } from '../cargo/zip.ts';
