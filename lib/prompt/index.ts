export { prompting } from './prompting.js';

export type { Answer, PromptOptions, Question } from './prompting.js';
