import { nucleusManifest } from '../../cargo/default-manifest.ts';

export const usualManifest = (name?: string): string => nucleusManifest(name, '2021');
