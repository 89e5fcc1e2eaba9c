import { unpackResults } from '../src/reports/packed-results.js';
import type { Review } from './state.js';

/** The run that report.html carries, or null on the served page. */
export async function embeddedReview(): Promise<Review | null> {
  const encoded = document.getElementById('review-data')?.textContent;
  if (!encoded) return null;
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  const { packed, scene, inFull } = await new Response(unzipped).json();
  return { results: unpackResults(packed), scene, inFull };
}
