import explainer from '@explainer/astro';

export default { integrations: [explainer({ app: 'website' })] };
