/** The address of a route that starts with a slash, under the site's base path. */
export const siteUrl = (route: string): string =>
  import.meta.env.BASE_URL.replace(/\/$/, '') + route;

/** The full address of the site, or of a folder in it. */
export const siteBase = (folder = '/'): URL => new URL(siteUrl(folder), location.href);

/** The open page's route without its outer slashes, or `home`. */
export const pageName = (): string =>
  location.pathname.slice(siteUrl('/').length).replace(/\/?(index\.html)?$/, '') || 'home';
