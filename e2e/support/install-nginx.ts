// Gives the deployment tests their nginx where it can. Elsewhere those tests say what is missing.
import { installPackages, isRootOnDebian } from './debian.ts';
import { findNginx } from './nginx.ts';

if (!findNginx() && isRootOnDebian) installPackages('nginx');
