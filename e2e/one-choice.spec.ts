import { expect, test } from '@playwright/test';
import { crawl } from './support/crawl.ts';
import { subdomainsOf, testOneChoice } from './support/one-choice.ts';
import { OWN_SITE, useSite } from './support/site.ts';

// deploy-nginx.spec.ts runs the same tests on example.co.uk.
const DOMAIN = 'explainer.localhost';
const site = useSite({ ...OWN_SITE, hosts: subdomainsOf(DOMAIN) });

testOneChoice(site, DOMAIN);

test('every link within and between the three apps leads somewhere', () => expect(crawl(site).faults).toEqual([]));
