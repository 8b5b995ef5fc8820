export { render } from '../../toolchain/render.ts';
