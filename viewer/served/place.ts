// Which page is open. It stands in the query, since the hash holds the view of a review.
import { signal } from '@preact/signals';

type Page = 'run' | 'project' | 'calculator';

interface Place {
  readonly page: Page | 'home';
  readonly name: string;
}

const PAGES: readonly Page[] = ['run', 'project', 'calculator'];

function placeInAddress(): Place {
  const query = new URLSearchParams(location.search);
  const page = PAGES.find((name) => query.has(name));
  return page ? { page, name: query.get(page) ?? '' } : { page: 'home', name: '' };
}

export const place = signal<Place>(placeInAddress());

export const HOME = './';
export const hrefOf = (page: Page, name: string): string => `?${new URLSearchParams({ [page]: name })}`;

/** Without loading the page again. */
export function goTo(page: Page, name: string): void {
  history.pushState(null, '', `${hrefOf(page, name)}${location.hash}`);
  place.value = { page, name };
}

export function followHistory(): void {
  addEventListener('popstate', () => {
    const { page, name } = placeInAddress();
    if (page !== place.value.page || name !== place.value.name) place.value = { page, name };
  });
}
