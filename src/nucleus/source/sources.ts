export { remark, type SourceMap as Sources } from './source-map.ts';
