// The element that hydrates an island. Astro inlines it, but a swapped page loads it when the visitor shows intent.
import 'astro/runtime/server/astro-island.js';
