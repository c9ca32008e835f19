export { didYouMean, nearest } from './nearest.ts';
export { formatProblem, InputError, type Problem, reportProblems, stopOnErrors } from './problems.ts';
