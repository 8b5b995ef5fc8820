export { folderOf, joinPath } from '../common/paths.ts';
